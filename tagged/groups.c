#include "tagged/groups.h"

#include "base/failure.h"

// Returns the reason why the groups under the node have no span, or NULL.
static const char *obstacle_in(const Node *node, const char *outer) {
    if (node->kind == NODE_INTERSECTION || node->kind == NODE_DIFFERENCE) {
        return "a group under '~' or '&' has no span to report";
    }
    if (node->kind == NODE_LOOK) {
        return node->value & LOOK_NEGATED
                   ? NULL
                   : "the span of a group inside a lookaround is not supported";
    }
    return outer;
}

// No group under a negative lookaround takes part in a match, so nothing there is an obstacle.
static void check_places(Arena *arena, const RuleSet *rules) {
    const SyntaxTree *tree = &rules->tree;
    Arena *scratch = arena_child(arena);
    const char **obstacles = NEW_ARRAY(scratch, const char *, tree->nodes.count);
    bool *negated = NEW_ARRAY(scratch, bool, tree->nodes.count);
    for (uint32_t id = tree->nodes.count; id-- > 0;) {
        const Node *node = &tree->nodes.items[id];
        if (node->kind == NODE_CAPTURE && obstacles[id] && !negated[id]) {
            fail_at(arena, rules->source, node->span, "%s; write (?:...) for one that only groups",
                    obstacles[id]);
        }
        FOR_EACH_CHILD (child, tree, node) {
            obstacles[child] = obstacle_in(node, obstacles[id]);
            negated[child] = negated[id] || (node->kind == NODE_LOOK && !obstacles[child]);
        }
    }
    arena_destroy(scratch);
}

static void check_names(Arena *arena, const Groups *groups, uint32_t rule) {
    const Source *source = groups->rules->source;
    Interner names = interner_make(arena);
    for (uint32_t group = 1; group < groups_in_rule(groups, rule); group++) {
        const Slice name = group_name(groups, rule, group);
        const uint32_t count = interner_count(&names);
        if (name.size > 0 && intern(&names, name) < count) {
            fail_at(arena, source, source_span(source, name),
                    "an earlier group has this name; each needs its own");
        }
    }
}

// The rules were parsed in order, so each one's nodes end at its root.
Groups groups_counted(Arena *arena, const RuleSet *rules) {
    if (!rules || rules->tree.capture_names.count == 0) {
        return ONLY_GROUP_0;
    }
    uint32_t *bases = NEW_ARRAY(arena, uint32_t, (size_t)rules->rules.count + 2);
    Groups groups = {rules, 1, bases};
    for (uint32_t rule = 1, node = 0; rule <= rules->rules.count; rule++) {
        for (bases[rule + 1] = bases[rule]; node <= rule_numbered(rules, rule)->root; node++) {
            bases[rule + 1] += rules->tree.nodes.items[node].kind == NODE_CAPTURE;
        }
        groups.count = MAX(groups.count, groups_in_rule(&groups, rule));
    }
    return groups;
}

Groups groups_of_rules(Arena *arena, const RuleSet *rules) {
    const Groups groups = groups_counted(arena, rules);
    if (groups.rules) {
        check_places(arena, rules);
    }
    for (uint32_t rule = 1; groups.rules && rule <= rules->rules.count; rule++) {
        check_names(arena, &groups, rule);
    }
    return groups;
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
