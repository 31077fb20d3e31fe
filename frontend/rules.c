#include "frontend/rules.h"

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
