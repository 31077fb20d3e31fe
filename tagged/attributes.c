#include "tagged/attributes.h"

#include "base/failure.h"

// Nesting bounds the recursion of lookaround/, and each loop has a bit of a word. A distance of
// more symbols takes a register instead, so that it fits beside MDFA_IN_CHARACTERS.
enum { MAX_NESTING = 64, MAX_LOOP_DEPTH = 32, MAX_DISTANCE = 1 << 13 };

bool checks_rounds(const SyntaxTree *tree, const Attributes *all, uint32_t id) {
    const Node *node = &tree->nodes.items[id];
    return syntax_minds_empty_rounds(tree, node) && all[node->first_child].can_be_empty &&
           all[id].loop_depth != NONE;
}

static uint32_t length_of(const SyntaxTree *tree, const Attributes *all, const Node *node) {
    uint64_t sum = node->kind == NODE_CHARACTERS;
    bool alike = true;
    FOR_EACH_CHILD (child, tree, node) {
        sum += all[child].length;
        alike = alike && all[child].length == all[node->first_child].length;
    }
    if (node->kind == NODE_BYTES || node->kind == NODE_INTERSECTION ||
        node->kind == NODE_DIFFERENCE) {
        return NONE;
    }
    if (node->kind == NODE_UNION) {
        return alike ? all[node->first_child].length : NONE;
    }
    sum = !node_is_repeat(node) ? sum : node->value == node->maximum ? sum * node->value : NONE;
    return node->kind == NODE_LOOK ? 0 : sum <= MAX_DISTANCE ? (uint32_t)sum : NONE;
}

static void look_down(const SyntaxTree *tree, Attributes *all, uint32_t id) {
    const Node *node = &tree->nodes.items[id];
    Attributes *own = &all[id];
    own->groups = node->kind == NODE_CAPTURE ? (Range){node->value, node->value} : (Range){NONE, 0};
    own->looks_around =
        node->kind == NODE_LOOK || node->kind == NODE_ATOMIC || node->kind == NODE_MEMORY;
    own->length = length_of(tree, all, node);
    FOR_EACH_CHILD (child, tree, node) {
        const bool is_optional =
            node->kind == NODE_UNION || (node_is_repeat(node) && node->value == 0);
        own->looks_around = own->looks_around || all[child].looks_around;
        if (node->kind != NODE_LOOK || !(node->value & LOOK_NEGATED)) {
            own->may_skip_groups |=
                all[child].may_skip_groups || (is_optional && all[child].groups.low != NONE);
            own->groups = (Range){MIN(own->groups.low, all[child].groups.low),
                                  MAX(own->groups.high, all[child].groups.high)};
        }
    }
}

// A group in a lookbehind is placed by its distance from the end. So a choice around it must not
// change that, unless it is the whole body, and a repeat must not hide an earlier round.
static void place_behind(const SyntaxTree *tree, Attributes *all, uint32_t id) {
    const Node *node = &tree->nodes.items[id];
    const Attributes *own = &all[id];
    const bool begins = own->behind == NONE && node->kind == NODE_LOOK && node->value & LOOK_BEHIND;
    const bool is_whole = own->behind != NONE && tree->nodes.items[own->behind].first_child == id;
    const bool is_steady = node->kind == NODE_CONCATENATION || node->kind == NODE_CAPTURE ||
                           (node->kind == NODE_UNION && is_whole) ||
                           (own->length != NONE && node->kind != NODE_LOOK &&
                            !(node_is_repeat(node) && own->may_skip_groups));
    // JavaScript reads a lookbehind backwards, so the last round of a repeat is its leftmost.
    uint64_t rest =
        node_is_repeat(node) && tree->empty_rounds == ROUNDS_JAVASCRIPT && node->value > 0
            ? own->length - all[node->first_child].length
            : 0;
    FOR_EACH_CHILD (child, tree, node) {
        rest += node->kind == NODE_CONCATENATION ? all[child].length : 0;
    }
    FOR_EACH_CHILD (child, tree, node) {
        rest -= node->kind == NODE_CONCATENATION ? all[child].length : 0;
        all[child].behind = begins ? id : own->behind;
        all[child].after = begins ? 0
                           : is_steady && own->after + rest <= MAX_DISTANCE
                               ? (uint32_t)(own->after + rest)
                               : NONE;
        all[child].is_denied =
            own->is_denied || (node->kind == NODE_LOOK && node->value & LOOK_NEGATED);
    }
}

static void find_shapes(Arena *arena, const SyntaxTree *tree, Attributes *all) {
    Arena *scratch = arena_child(arena);
    Interner shapes = interner_make(scratch);
    IdVector key = {0};
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        const Node *node = &tree->nodes.items[id];
        key.count = 0;
        PUSH(scratch, &key, node->kind);
        PUSH(scratch, &key, node->value);
        PUSH(scratch, &key, node->maximum);
        FOR_EACH_CHILD (child, tree, node) {
            PUSH(scratch, &key, all[child].shape);
        }
        all[id].shape = intern_ids(&shapes, ids_of(&key));
    }
    arena_destroy(scratch);
}

// A lookaround is a pattern of its own, and the choices of an atomic group keep PCRE's order.
static void pass_down(Arena *arena, const RuleSet *rules, Attributes *all, uint32_t id,
                      bool first_match_is_atomic) {
    const Node *node = &rules->tree.nodes.items[id];
    const Attributes *own = &all[id];
    const bool looks = node->kind == NODE_LOOK || node->kind == NODE_ATOMIC;
    const bool nests = looks || (node->kind == NODE_FIRST_MATCH && first_match_is_atomic);
    const bool checks = checks_rounds(&rules->tree, all, id);
    if ((looks || node->kind == NODE_MEMORY) && own->is_boolean) {
        fail_at(arena, rules->source, node->span, "%s are not supported under '~' or '&'",
                looks ? "lookaround, atomic groups and Unicode's \\b" : "references, \\G and \\K");
    }
    if (node->kind == NODE_MEMORY &&
        (memory_kind(node->value) == MEMORY_KEEP
             ? own->is_in_look
             : memory_kind(node->value) == MEMORY_ORIGIN && own->behind != NONE)) {
        fail_at(arena, rules->source, node->span, "%s is not supported",
                own->behind != NONE ? "in a lookbehind, this" : "in a lookahead, this");
    }
    if ((nests && own->nesting == MAX_NESTING) || (checks && own->loop_depth == MAX_LOOP_DEPTH)) {
        fail_at(arena, rules->source, node->span, "%s nest more than %d deep",
                nests ? "lookarounds and atomic groups" : "repeats of what can be empty",
                nests ? MAX_NESTING : MAX_LOOP_DEPTH);
    }
    FOR_EACH_CHILD (child, &rules->tree, node) {
        Attributes *inner = &all[child];
        inner->depth = nests || own->depth == NONE ? NONE : own->depth + 1;
        inner->is_in_look = own->is_in_look || node->kind == NODE_LOOK;
        inner->nesting = own->nesting + nests;
        inner->loop_depth = node->kind == NODE_LOOK || (nests && own->loop_depth == NONE)
                                ? 0
                                : own->loop_depth + checks;
        inner->is_boolean =
            own->is_boolean || node->kind == NODE_INTERSECTION || node->kind == NODE_DIFFERENCE;
    }
}

const Attributes *attributes_of(Arena *arena, const RuleSet *rules, bool posix,
                                bool first_match_is_atomic) {
    const SyntaxTree *tree = &rules->tree;
    const bool *nullable = syntax_nullable(arena, tree);
    Attributes *all = NEW_ARRAY(arena, Attributes, tree->nodes.count);
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        look_down(tree, all, id);
        all[id].can_be_empty = nullable[id];
        // These hold for a root.
        all[id].behind = NONE;
        all[id].depth = posix ? 1 : NONE;
        all[id].loop_depth =
            (all[id].looks_around || tree->empty_rounds != ROUNDS_RE2) && !posix ? 0 : NONE;
    }
    for (uint32_t id = tree->nodes.count; id-- > 0;) {
        pass_down(arena, rules, all, id, first_match_is_atomic);
        place_behind(tree, all, id);
    }
    if (syntax_find(tree, NODE_LOOK)) {
        find_shapes(arena, tree, all);
    }
    return all;
}

const uint32_t *group_node_counts(Arena *arena, const SyntaxTree *tree, const Attributes *all) {
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, (size_t)tree->capture_names.count + 1);
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        if (tree->nodes.items[id].kind == NODE_CAPTURE && !all[id].is_denied) {
            counts[tree->nodes.items[id].value]++;
        }
    }
    return counts;
}
