#include "pipeline/sets/parts.h"

#include <stdlib.h>

// The nodes of a subtree, children first.
static Ids subtree(Arena *arena, const SyntaxTree *tree, uint32_t root) {
    IdVector nodes = {0};
    PUSH(arena, &nodes, root);
    for (uint32_t done = 0; done < nodes.count; done++) {
        FOR_EACH_CHILD (child, tree, &tree->nodes.items[nodes.items[done]]) {
            PUSH(arena, &nodes, child);
        }
    }
    return ids_sort_distinct(nodes.items, nodes.count);
}

Parts parts_of_set(Arena *arena, const RuleSet *rules) {
    const Rule *list = set_rule_numbered(rules, 1);
    const uint32_t count = rules_set_size(rules);
    Parts parts = {0};
    for (uint32_t i = 0; i < count; i++) {
        PUSH(arena, &parts,
             (Part){
                 list[i].root, i + 1, {i > 0 ? list[i - 1].last_group : 0, list[i].last_group}, 0});
    }
    return parts;
}

static Range groups_under(Arena *arena, const SyntaxTree *tree, uint32_t root, uint32_t base) {
    const Ids nodes = subtree(arena, tree, root);
    Range groups = {NONE, base};
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *node = &tree->nodes.items[nodes.items[i]];
        groups = node->kind == NODE_CAPTURE
                     ? (Range){MIN(groups.low, node->value - 1), MAX(groups.high, node->value)}
                     : groups;
    }
    arena_release(arena, (void *)nodes.items);
    return (Range){MIN(groups.low, groups.high), groups.high};
}

Parts parts_of_union(Arena *arena, const RuleSet *rules) {
    const SyntaxTree *tree = &rules->tree;
    Parts parts = {0};
    IdVector waiting = {0};
    for (uint32_t rule = 1; rule <= rules->rules.count; rule++) {
        const uint32_t base = rule > 1 ? rule_numbered(rules, rule - 1)->last_group : 0;
        for (PUSH(arena, &waiting, rule_numbered(rules, rule)->root); waiting.count > 0;) {
            const uint32_t id = POP(&waiting);
            const Node *node = &tree->nodes.items[id];
            if (node->next_sibling != NONE) {
                PUSH(arena, &waiting, node->next_sibling);
            }
            if (node->kind == NODE_UNION) {
                PUSH(arena, &waiting, node->first_child);
                continue;
            }
            const Range groups = groups_under(arena, tree, id, base);
            PUSH(arena, &parts, (Part){id, rule, groups, groups.low - base});
        }
    }
    return parts;
}

static int compare_ids(const void *left, const void *right) {
    return (*(const uint32_t *)left > *(const uint32_t *)right) -
           (*(const uint32_t *)left < *(const uint32_t *)right);
}

static uint32_t renumbered(Ids nodes, uint32_t first, uint32_t old) {
    const uint32_t *found = bsearch(&old, nodes.items, nodes.count, sizeof old, compare_ids);
    return found ? first + (uint32_t)(found - nodes.items) : NONE;
}

static void add_part(Arena *arena, RuleSet *result, const SyntaxTree *old, Part part) {
    SyntaxTree *tree = &result->tree;
    const Ids nodes = subtree(arena, old, part.root);
    const uint32_t first = tree->nodes.count;
    for (uint32_t i = 0; i < nodes.count; i++) {
        Node node = old->nodes.items[nodes.items[i]];
        node.first_child = renumbered(nodes, first, node.first_child);
        node.next_sibling = renumbered(nodes, first, node.next_sibling);
        if (node.kind == NODE_CHARACTERS || node.kind == NODE_BYTES) {
            node.value = intern_ranges(&tree->sets, interned_ranges(&old->sets, node.value));
        } else if (node.kind == NODE_CAPTURE) {
            node.value += tree->capture_names.count - part.groups.low;
        }
        PUSH(arena, &tree->nodes, node);
    }
    for (uint32_t group = part.groups.low; group < part.groups.high; group++) {
        PUSH(arena, &tree->capture_names, old->capture_names.items[group]);
    }
    rules_add(result, (Rule){.root = tree->nodes.count - 1, .span = LAST(&tree->nodes).span});
}

RuleSet *rules_of_parts(Arena *arena, const RuleSet *rules, const Part *parts, uint32_t count) {
    RuleSet *result = rules_make(arena, rules->source);
    result->alphabet = rules->alphabet;
    result->is_posix = rules->is_posix;
    result->tree.empty_rounds = rules->tree.empty_rounds;
    for (uint32_t i = 0; i < count; i++) {
        add_part(arena, result, &rules->tree, parts[i]);
    }
    return result;
}

// In bytes, given those of the children. A lookaround has none of its own, but may read some.
static Range size_of(const RuleSet *rules, const Range *sizes, const Node *node) {
    uint64_t least = node->kind == NODE_UNION ? NONE : 0;
    uint64_t most = 0;
    FOR_EACH_CHILD (child, &rules->tree, node) {
        least = node->kind == NODE_UNION ? MIN(least, sizes[child].low) : least + sizes[child].low;
        most = node->kind == NODE_UNION ? MAX(most, sizes[child].high) : most + sizes[child].high;
    }
    if (node->kind == NODE_CHARACTERS || node->kind == NODE_BYTES) {
        const Ranges set = interned_ranges(&rules->tree.sets, node->value);
        return (Range){1, rules->alphabet->utf8 && set.count > 0 &&
                                  set.items[set.count - 1].high > INT8_MAX
                              ? 4
                              : 1};
    }
    if (node->kind == NODE_TEXT) {
        least = most = node->span.end - node->span.start;
    } else if (node_is_repeat(node)) {
        least *= node->value;
        most *= node->maximum;
    } else if (node->kind == NODE_LOOK || node->kind == NODE_INTERSECTION ||
               node->kind == NODE_DIFFERENCE) {
        least = 0;
    }
    return (Range){(uint32_t)MIN(least, INT32_MAX), (uint32_t)MIN(most, NONE)};
}

static const Range *sizes_of(Arena *arena, const RuleSet *rules) {
    Range *sizes = NEW_ARRAY(arena, Range, rules->tree.nodes.count);
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        sizes[id] = size_of(rules, sizes, &rules->tree.nodes.items[id]);
    }
    return sizes;
}

// Only where more rounds can make more matches and take none away.
uint32_t rules_relax(Arena *arena, RuleSet *rules) {
    enum { LONG_REPEAT = 6 };
    SyntaxTree *tree = &rules->tree;
    const Range *sizes = sizes_of(arena, rules);
    uint32_t *around = ids_unset(arena, tree->nodes.count); // the bytes that a match has besides
    uint64_t trusted = NONE;
    around[tree->nodes.count - 1] = 0;
    for (uint32_t id = tree->nodes.count; id-- > 0;) {
        Node *node = &tree->nodes.items[id];
        const bool is_plain =
            around[id] != NONE && (node_is_repeat(node) || node->kind == NODE_CAPTURE ||
                                   node->kind == NODE_CONCATENATION || node->kind == NODE_UNION);
        FOR_EACH_CHILD (child, tree, node) {
            around[child] = !is_plain ? NONE
                                      : around[id] + (node->kind == NODE_CONCATENATION
                                                          ? sizes[id].low - sizes[child].low
                                                          : 0);
        }
        if (is_plain && node_is_repeat(node) && node->maximum != UNBOUNDED &&
            node->maximum - node->value >= LONG_REPEAT && sizes[node->first_child].low > 0) {
            trusted = MIN(trusted,
                          around[id] + (node->maximum + 1ULL) * sizes[node->first_child].low - 1);
            node->maximum = UNBOUNDED;
        }
    }
    return (uint32_t)trusted;
}

uint32_t rules_longest(Arena *arena, const RuleSet *rules) {
    return sizes_of(arena, rules)[rules->tree.nodes.count - 1].high;
}

bool rules_look_far_behind(Arena *arena, const RuleSet *rules) {
    const Range *sizes = sizes_of(arena, rules);
    bool does = false;
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        const Node *node = &rules->tree.nodes.items[id];
        does = does ||
               (node->kind == NODE_LOOK && node->value & LOOK_BEHIND && sizes[id].high == NONE);
    }
    return does;
}
