#include "pipeline/sets/parts.h"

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

static uint32_t renumbered(Ids nodes, uint32_t first, uint32_t old) {
    const uint32_t place = ids_find_sorted(nodes, old);
    return place != NONE ? first + place : NONE;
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
    result->kin = rules->kin;
    result->tree.empty_rounds = rules->tree.empty_rounds;
    for (uint32_t i = 0; i < count; i++) {
        add_part(arena, result, &rules->tree, parts[i]);
    }
    return result;
}

RuleSet *rules_copied(Arena *arena, const RuleSet *rules) {
    const Part whole = {rule_numbered(rules, 1)->root, 1, {0, rules->tree.capture_names.count}, 0};
    return rules_of_parts(arena, rules, &whole, 1);
}

// Among the unions that a match takes at most once. NONE if all are narrow.
static uint32_t widest_union(Arena *arena, const SyntaxTree *tree, uint32_t *width) {
    enum { NARROW = 7 };
    bool *is_once = NEW_ARRAY(arena, bool, tree->nodes.count);
    uint32_t widest = NONE;
    *width = NARROW;
    is_once[tree->nodes.count - 1] = true;
    for (uint32_t id = tree->nodes.count; id-- > 0;) {
        const Node *node = &tree->nodes.items[id];
        uint32_t count = 0;
        FOR_EACH_CHILD (child, tree, node) {
            is_once[child] =
                is_once[id] && (node->kind == NODE_CAPTURE || node->kind == NODE_UNION ||
                                node->kind == NODE_CONCATENATION);
            count++;
        }
        if (is_once[id] && node->kind == NODE_UNION && count > *width) {
            widest = id;
            *width = count;
        }
    }
    return widest;
}

RuleSet *rules_halved(Arena *arena, const RuleSet *rules, bool takes_second) {
    RuleSet *copy = rules_copied(arena, rules);
    uint32_t width;
    const uint32_t widest = widest_union(arena, &copy->tree, &width);
    if (widest == NONE || rules_look_around(rules)) {
        return NULL;
    }
    Node *nodes = copy->tree.nodes.items;
    uint32_t last = nodes[widest].first_child;
    for (uint32_t i = 1; i < width / 2; i++) {
        last = nodes[last].next_sibling;
    }
    nodes[widest].first_child = takes_second ? nodes[last].next_sibling : nodes[widest].first_child;
    nodes[last].next_sibling = NONE;
    return rules_copied(arena, copy);
}

// Returns whether the node is then empty, so that its neighbour is at the edge in turn.
static bool trim_node(Arena *arena, Node *node, uint32_t id, IdVector *waiting, bool *has_cut) {
    if (!node_is_repeat(node)) {
        PUSH(arena, waiting, id);
        return false;
    }
    *has_cut = *has_cut || node->maximum != node->value;
    node->maximum = node->value;
    return node->value == 0;
}

static bool trim_edge(Arena *arena, SyntaxTree *tree, bool at_start) {
    IdVector waiting = {0};
    IdVector children = {0};
    bool has_cut = false;
    trim_node(arena, &LAST(&tree->nodes), tree->nodes.count - 1, &waiting, &has_cut);
    while (waiting.count > 0) {
        const Node *node = &tree->nodes.items[POP(&waiting)];
        const bool is_plain = node->kind == NODE_CAPTURE || node->kind == NODE_UNION ||
                              node->kind == NODE_CONCATENATION;
        children.count = 0;
        FOR_EACH_CHILD (child, tree, node) {
            PUSH(arena, &children, child);
        }
        for (uint32_t i = 0; is_plain && i < children.count; i++) {
            const uint32_t child = children.items[at_start ? i : children.count - 1 - i];
            if (!trim_node(arena, &tree->nodes.items[child], child, &waiting, &has_cut) &&
                node->kind != NODE_UNION) {
                break;
            }
        }
    }
    return has_cut;
}

// A backreference may need what such a repeat has read.
bool rules_trim(Arena *arena, RuleSet *rules, bool leading) {
    if (syntax_find(&rules->tree, NODE_MEMORY)) {
        return false;
    }
    const bool at_start = leading && trim_edge(arena, &rules->tree, true);
    return trim_edge(arena, &rules->tree, false) || at_start;
}

bool rules_are_anchored(Arena *arena, const RuleSet *rules) {
    const SyntaxTree *tree = &rules->tree;
    bool *is_anchored = NEW_ARRAY(arena, bool, tree->nodes.count);
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        const Node *node = &tree->nodes.items[id];
        const bool begins_with_child = node->kind == NODE_CONCATENATION ||
                                       node->kind == NODE_CAPTURE || node->kind == NODE_UNION ||
                                       (node_is_repeat(node) && node->value > 0);
        is_anchored[id] =
            node->kind == NODE_ASSERTION
                ? (node->value & ~assertion_between(SIDE_BIT(SIDE_EDGE), ANY_SIDE)) == 0
                : begins_with_child && node->first_child != NONE && is_anchored[node->first_child];
        FOR_EACH_CHILD (child, tree, node) {
            is_anchored[id] = is_anchored[id] && (node->kind != NODE_UNION || is_anchored[child]);
        }
    }
    return is_anchored[tree->nodes.count - 1];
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

static ByteSet bytes_in(const RuleSet *rules, const Node *node) {
    ByteSet bytes = {0};
    if (node->kind != NODE_CHARACTERS) {
        return byte_set_complement(bytes);
    }
    const Ranges set = interned_ranges(&rules->tree.sets, node->value);
    for (const Range *range = set.items; range < set.items + set.count; range++) {
        const Range own = {MIN(range->low, 0x80), range->high > INT8_MAX ? 0xFF : range->high};
        byte_set_add_ranges(&bytes, (Ranges){&own, 1});
    }
    return bytes;
}

// Only where more rounds can make more matches and take none away.
Bounds rules_relax(Arena *arena, RuleSet *rules, bool roughly) {
    // In rounds. Lifting a bound saves that many copies of states, and makes some matches need a
    // second look.
    enum { LONG_REPEAT = 6, ROUGH_MINIMUM = 8 };
    SyntaxTree *tree = &rules->tree;
    const Range *sizes = sizes_of(arena, rules);
    uint32_t *around = ids_unset(arena, tree->nodes.count); // the bytes that a match has besides
    Bounds bounds = {0};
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
        if (!is_plain || !node_is_repeat(node) || sizes[node->first_child].low == 0) {
            continue;
        }
        if (roughly && node->maximum > 1) {
            node->maximum = node->maximum > node->value || node->value > ROUGH_MINIMUM
                                ? UNBOUNDED
                                : node->maximum;
            node->value = MIN(node->value, ROUGH_MINIMUM);
        } else if (node->maximum != UNBOUNDED && node->maximum - node->value >= LONG_REPEAT) {
            const uint64_t run = (node->maximum + 1ULL) * sizes[node->first_child].low;
            PUSH(arena, &bounds,
                 (Bound){(uint32_t)MIN(around[id] + run, NONE),
                         bytes_in(rules, &tree->nodes.items[node->first_child]),
                         (uint32_t)MIN(run - 1, NONE)});
            node->maximum = UNBOUNDED;
        }
    }
    if (roughly) {
        PUSH(arena, &bounds, (Bound){0, byte_set_complement((ByteSet){{0}}), 0});
    }
    return bounds;
}

uint32_t rules_longest(Arena *arena, const RuleSet *rules) {
    return sizes_of(arena, rules)[rules->tree.nodes.count - 1].high;
}

uint32_t rules_reach(Arena *arena, const RuleSet *rules) {
    return (uint32_t)MIN((uint64_t)rules_longest(arena, rules) + LONGEST_CHARACTER, NONE);
}

static bool looks_far(Arena *arena, const RuleSet *rules, bool behind) {
    const Range *sizes = sizes_of(arena, rules);
    bool does = false;
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        const Node *node = &rules->tree.nodes.items[id];
        const bool looks = node->kind == NODE_LOOK ? ((node->value & LOOK_BEHIND) != 0) == behind
                                                   : node->kind == NODE_ATOMIC && !behind;
        does = does || (looks && sizes[id].high == NONE);
    }
    return does;
}

uint32_t rules_reach_behind(Arena *arena, const RuleSet *rules) {
    const Range *sizes = sizes_of(arena, rules);
    uint32_t *reaches = NEW_ARRAY(arena, uint32_t, rules->tree.nodes.count);
    uint32_t most = 0;
    for (uint32_t id = 0; id < rules->tree.nodes.count; id++) {
        const Node *node = &rules->tree.nodes.items[id];
        uint64_t reach = 0;
        FOR_EACH_CHILD (child, &rules->tree, node) {
            reach = MAX(reach, reaches[child]);
        }
        reach += node->kind == NODE_LOOK && (node->value & LOOK_BEHIND) ? sizes[id].high : 0;
        reaches[id] = (uint32_t)MIN(reach, NONE);
        most = MAX(most, reaches[id]);
    }
    return most;
}

bool rules_look_far_behind(Arena *arena, const RuleSet *rules) {
    return looks_far(arena, rules, true);
}

bool rules_look_far_ahead(Arena *arena, const RuleSet *rules) {
    return looks_far(arena, rules, false);
}
