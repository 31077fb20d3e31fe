#include "frontend/rules.h"

#include <string.h>

RuleSet *rules_make(Arena *arena, const Source *source) {
    RuleSet *rules = NEW(arena, RuleSet);
    *rules = (RuleSet){.source = source, .tree = syntax_make(arena), .any_character = NONE};
    PUSH(arena, &rules->conditions, (Condition){.name = "INITIAL"});
    return rules;
}

void rules_add(RuleSet *rules, Rule rule) {
    Arena *arena = rules->tree.arena;
    rule.last_group = rules->tree.capture_names.count;
    PUSH(arena, &rules->rules, rule);
    PUSH(arena, &rules->conditions.items[0].rules, rules->rules.count);
    rules->written_count++;
}

uint32_t rules_any_one(RuleSet *rules, NodeKind kind) {
    const Range any = {0, kind == NODE_CHARACTERS && rules->alphabet->utf8 ? MAX_CHARACTER
                                                                           : BYTE_COUNT - 1};
    return syntax_set(&rules->tree, kind, (Ranges){&any, 1}, (Span){0, 0});
}

void rules_add_default(RuleSet *rules, NodeKind kind) {
    Arena *arena = rules->tree.arena;
    const uint32_t root = rules_any_one(rules, kind);
    PUSH(arena, &rules->rules, (Rule){.root = root, .name = "the default rule"});
    for (uint32_t condition = 0; condition < rules->conditions.count; condition++) {
        PUSH(arena, &rules->conditions.items[condition].rules, rules->rules.count);
    }
}

static IdVector rules_and_one_more(Arena *arena, Ids rules, uint32_t more) {
    IdVector all = {0};
    for (uint32_t i = 0; i <= rules.count; i++) {
        PUSH(arena, &all, i < rules.count ? rules.items[i] : more);
    }
    return all;
}

const RuleSet *rules_with_default(Arena *arena, const RuleSet *rules) {
    RuleSet *copy = arena_copy(arena, rules, 1, sizeof *rules);
    memset(&copy->rules, 0, sizeof copy->rules);
    memset(&copy->conditions, 0, sizeof copy->conditions);
    for (uint32_t i = 0; i < rules->rules.count; i++) {
        PUSH(arena, &copy->rules, rules->rules.items[i]);
    }
    PUSH(arena, &copy->rules,
         (Rule){.root = rules->any_character, .last_group = rules->tree.capture_names.count});
    for (uint32_t i = 0; i < rules->conditions.count; i++) {
        const Condition *own = &rules->conditions.items[i];
        PUSH(arena, &copy->conditions,
             (Condition){own->name,
                         rules_and_one_more(arena, ids_of(&own->rules), copy->rules.count)});
    }
    return copy;
}

const RuleSet *rules_without_modes(Arena *arena, const RuleSet *rules) {
    RuleSet *copy = arena_copy(arena, rules, 1, sizeof *rules);
    Condition all = {.name = rules->conditions.items[0].name};
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        PUSH(arena, &all.rules, rule);
    }
    copy->has_modes = false;
    memset(&copy->conditions, 0, sizeof copy->conditions);
    PUSH(arena, &copy->conditions, all);
    return copy;
}

bool rules_act(const RuleSet *rules) {
    bool acts = rules && rules->has_modes;
    for (uint32_t i = 0; rules && i < rules->rules.count; i++) {
        acts = acts || actions_exist(&rules->rules.items[i].actions);
    }
    return acts;
}

const Node *rules_first_look(const RuleSet *rules) {
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        const Node *node = &rules->tree.nodes.items[id];
        if (node->kind == NODE_LOOK || node->kind == NODE_ATOMIC || node->kind == NODE_MEMORY) {
            return node;
        }
    }
    return NULL;
}

bool rules_use(const RuleSet *rules, MemoryKind kind) {
    bool uses = false;
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        const Node *node = &rules->tree.nodes.items[id];
        uses = uses || (node->kind == NODE_MEMORY && memory_kind(node->value) == kind);
    }
    return uses;
}

void add_set_rule_name(Text *text, const RuleSet *rules, uint32_t number) {
    if (set_rule_numbered(rules, number)->name) {
        text_add(text, set_rule_numbered(rules, number)->name);
    } else {
        text_add_number(text, number);
    }
}

void rules_link_namesakes(Arena *arena, RuleSet *rules) {
    Arena *scratch = arena_child(arena);
    Interner names = interner_make(scratch);
    uint32_t *firsts = NEW_ARRAY(scratch, uint32_t, rules->rules.count); // by name
    for (uint32_t i = 0; i < rules->rules.count; i++) {
        uint32_t *first = &firsts[intern(&names, slice_of(rules->rules.items[i].name))];
        rules->rules.items[i].namesake = *first;
        rules->has_namesakes |= *first != 0;
        *first = *first != 0 ? *first : i + 1;
    }
    arena_destroy(scratch);
}

size_t rules_to_kinds(const RuleSet *rules, int *numbers, size_t count) {
    if (!rules->has_namesakes) {
        return count;
    }
    for (size_t i = 0; i < count; i++) {
        numbers[i] = rule_kind(rules, numbers[i]);
    }
    return ids_sort_distinct((uint32_t *)numbers, (uint32_t)count).count;
}

const uint32_t *rules_twins(Arena *arena, const RuleSet *rules) {
    uint32_t *twins = NEW_ARRAY(arena, uint32_t, (size_t)rules->rules.count + 1);
    Arena *scratch = arena_child(arena);
    Interner behaviours = interner_make(scratch);
    uint32_t *firsts = NEW_ARRAY(scratch, uint32_t, rules->rules.count); // by behaviour
    for (uint32_t number = 1; number <= rules->rules.count; number++) {
        const Actions *actions = &rule_numbered(rules, number)->actions;
        IdVector key = {0};
        PUSH(scratch, &key, (uint32_t)rule_kind(rules, (int)number));
        PUSH(scratch, &key, 2U * actions->skips + actions->keeps);
        for (uint32_t i = 0; i < actions->moves.count; i++) {
            PUSH(scratch, &key, actions->moves.items[i].kind);
            PUSH(scratch, &key, actions->moves.items[i].mode);
        }
        const uint32_t id = intern_ids(&behaviours, ids_of(&key));
        firsts[id] = firsts[id] != 0 ? firsts[id] : number;
        twins[number] = firsts[id];
    }
    arena_destroy(scratch);
    return twins;
}
