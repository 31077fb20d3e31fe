#include "tagged/groups.h"

#include "base/failure.h"
#include "tagged/attributes.h"

// No group under a negative lookaround takes part in a match, so nothing there is an obstacle.
static void check_places(Arena *arena, const RuleSet *rules) {
    const SyntaxTree *tree = &rules->tree;
    Arena *scratch = arena_child(arena);
    const Attributes *all = attributes_of(scratch, rules, false, false);
    const uint32_t *copies = group_node_counts(scratch, tree, all);
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        const Node *node = &tree->nodes.items[id];
        const Attributes *own = &all[id];
        const bool is_adrift =
            node->kind == NODE_CAPTURE && own->behind != NONE &&
            (own->after == NONE || own->length == NONE || copies[node->value] > 1);
        if (node->kind == NODE_CAPTURE && !own->is_denied && (own->is_boolean || is_adrift)) {
            fail_at(arena, rules->source, node->span, "%s; write (?:...) for one that only groups",
                    own->is_boolean ? "a group under '~' or '&' has no span to report"
                                    : "a group in a lookbehind must lie a fixed number of "
                                      "characters before its end");
        }
    }
    arena_destroy(scratch);
}

static Groups count_groups(Arena *arena, const RuleSet *rules, const Rule *list, uint32_t count) {
    if (rules->tree.capture_names.count == 0) {
        return ONLY_GROUP_0;
    }
    uint32_t *bases = NEW_ARRAY(arena, uint32_t, (size_t)count + 2);
    Groups groups = {rules, 1, bases};
    for (uint32_t rule = 1; rule <= count; rule++) {
        bases[rule + 1] = list[rule - 1].last_group;
        groups.count = MAX(groups.count, groups_in_rule(&groups, rule));
    }
    return groups;
}

Groups groups_counted(Arena *arena, const RuleSet *rules) {
    return rules ? count_groups(arena, rules, rules->rules.items, rules->rules.count)
                 : ONLY_GROUP_0;
}

Groups groups_of_set(Arena *arena, const RuleSet *rules) {
    return count_groups(arena, rules, set_rule_numbered(rules, 1), rules_set_size(rules));
}

Groups groups_of_rules(Arena *arena, const RuleSet *rules) {
    const Groups groups = groups_counted(arena, rules);
    if (groups.rules) {
        check_places(arena, rules);
    }
    return groups;
}

uint32_t group_namesake(const Groups *groups, uint32_t rule, uint32_t group, uint32_t after) {
    const Slice name = group_name(groups, rule, group);
    for (uint32_t other = after + 1; name.size > 0 && other < groups_in_rule(groups, rule);
         other++) {
        if (slice_compare(name, group_name(groups, rule, other)) == 0) {
            return other;
        }
    }
    return NONE;
}

uint32_t groups_in_rule(const Groups *groups, uint32_t rule) {
    return groups->rules && rule != 0 ? groups->bases[rule + 1] - groups->bases[rule] + 1 : 1;
}

Slice group_name(const Groups *groups, uint32_t rule, uint32_t group) {
    const RuleSet *rules = groups->rules;
    return group > 0
               ? source_slice(rules->source,
                              rules->tree.capture_names.items[groups->bases[rule] + group - 1])
               : slice_of("");
}
