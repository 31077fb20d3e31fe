#include "tagged/attributes.h"

#include "base/failure.h"

enum { MAX_NESTING = 64, MAX_LOOP_DEPTH = 32 };

static bool is_repeat(const Node *node) {
    return node->kind == NODE_REPEAT || node->kind == NODE_LAZY_REPEAT;
}

bool checks_rounds(const SyntaxTree *tree, const Attributes *all, uint32_t id) {
    const Node *node = &tree->nodes.items[id];
    return is_repeat(node) && node->maximum == UNBOUNDED && all[node->first_child].can_be_empty &&
           all[id].loop_depth != NONE;
}

static void look_down(const SyntaxTree *tree, Attributes *all, uint32_t id) {
    const Node *node = &tree->nodes.items[id];
    Attributes *own = &all[id];
    bool all_empty = true;
    bool any_empty = false;
    own->groups = node->kind == NODE_CAPTURE ? (Range){node->value, node->value} : (Range){NONE, 0};
    own->looks_around = node->kind == NODE_LOOK || node->kind == NODE_ATOMIC;
    FOR_EACH_CHILD (child, tree, node) {
        all_empty = all_empty && all[child].can_be_empty;
        any_empty = any_empty || all[child].can_be_empty;
        own->looks_around = own->looks_around || all[child].looks_around;
        own->groups = (Range){MIN(own->groups.low, all[child].groups.low),
                              MAX(own->groups.high, all[child].groups.high)};
    }
    own->can_be_empty = node->kind == NODE_ASSERTION || node->kind == NODE_LOOK ||
                        (is_repeat(node) && node->value == 0) ||
                        (node->kind == NODE_CONCATENATION ? all_empty : any_empty);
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
    if (looks && own->is_boolean) {
        fail_at(arena, rules->source, node->span,
                "lookaround, atomic groups and Unicode's \\b are not supported under '~' or '&'");
    }
    if ((nests && own->nesting == MAX_NESTING) || (checks && own->loop_depth == MAX_LOOP_DEPTH)) {
        fail_at(arena, rules->source, node->span, "%s nest more than %d deep",
                nests ? "lookarounds and atomic groups"
                      : "beside lookaround, repeats of what can be empty",
                nests ? MAX_NESTING : MAX_LOOP_DEPTH);
    }
    FOR_EACH_CHILD (child, &rules->tree, node) {
        Attributes *inner = &all[child];
        inner->depth = nests || own->depth == NONE ? NONE : own->depth + 1;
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
    Attributes *all = NEW_ARRAY(arena, Attributes, tree->nodes.count);
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        look_down(tree, all, id);
        // These two hold for a root.
        all[id].depth = posix ? 1 : NONE;
        all[id].loop_depth = all[id].looks_around && !posix ? 0 : NONE;
    }
    for (uint32_t id = tree->nodes.count; id-- > 0;) {
        pass_down(arena, rules, all, id, first_match_is_atomic);
    }
    if (syntax_find(tree, NODE_LOOK)) {
        find_shapes(arena, tree, all);
    }
    return all;
}
