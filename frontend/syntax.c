#include "frontend/syntax.h"

#include "frontend/assertion.h"

SyntaxTree syntax_make(Arena *arena) {
    return (SyntaxTree){.arena = arena, .sets = interner_make(arena)};
}

uint32_t syntax_leaf(SyntaxTree *tree, NodeKind kind, uint32_t value, Span span) {
    PUSH(tree->arena, &tree->nodes, (Node){kind, NONE, NONE, value, 0, span});
    return tree->nodes.count - 1;
}

uint32_t syntax_set(SyntaxTree *tree, NodeKind kind, Ranges set, Span span) {
    return syntax_leaf(tree, kind, intern_ranges(&tree->sets, set), span);
}

uint32_t syntax_wrap(SyntaxTree *tree, NodeKind kind, uint32_t child, Span span) {
    const uint32_t node = syntax_leaf(tree, kind, 0, span);
    tree->nodes.items[node].first_child = child;
    return node;
}

uint32_t syntax_pair(SyntaxTree *tree, NodeKind kind, uint32_t left, uint32_t right, Span span) {
    tree->nodes.items[left].next_sibling = right;
    return syntax_wrap(tree, kind, left, span);
}

NodeList syntax_append(SyntaxTree *tree, NodeList list, uint32_t node) {
    if (list.first == NONE) {
        return (NodeList){node, node};
    }
    tree->nodes.items[list.last].next_sibling = node;
    return (NodeList){list.first, node};
}

uint32_t syntax_join(SyntaxTree *tree, NodeKind kind, NodeList list, Span span) {
    if (list.first == NONE) {
        return kind == NODE_UNION ? syntax_set(tree, NODE_CHARACTERS, (Ranges){0}, span)
                                  : syntax_leaf(tree, NODE_ASSERTION, ALWAYS, span);
    }
    return list.first == list.last ? list.first : syntax_wrap(tree, kind, list.first, span);
}

uint32_t syntax_repeat(SyntaxTree *tree, NodeKind kind, uint32_t child, Range counts, Span span) {
    const uint32_t node = syntax_wrap(tree, kind, child, span);
    tree->nodes.items[node].value = counts.low;
    tree->nodes.items[node].maximum = counts.high;
    return node;
}

const bool *syntax_nullable(Arena *arena, const SyntaxTree *tree) {
    bool *nullable = NEW_ARRAY(arena, bool, tree->nodes.count);
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        const Node *node = &tree->nodes.items[id];
        bool all = true;
        bool any = false;
        FOR_EACH_CHILD (child, tree, node) {
            all = all && nullable[child];
            any = any || nullable[child];
        }
        nullable[id] = node->kind == NODE_ASSERTION || node->kind == NODE_LOOK ||
                       node->kind == NODE_MEMORY || (node_is_repeat(node) && node->value == 0) ||
                       (node->kind == NODE_CONCATENATION ? all : any);
    }
    return nullable;
}

bool syntax_minds_empty_rounds(const SyntaxTree *tree, const Node *node) {
    const uint32_t optional = node->maximum - node->value;
    return node_is_repeat(node) &&
           (tree->empty_rounds == ROUNDS_JAVASCRIPT ? optional > 0
            : tree->empty_rounds == ROUNDS_PYTHON   ? optional > 1
                                                    : node->maximum == UNBOUNDED);
}

bool syntax_has_empty_rounds(Arena *arena, const SyntaxTree *tree) {
    const bool *nullable = tree->empty_rounds != ROUNDS_RE2 ? syntax_nullable(arena, tree) : NULL;
    bool has = false;
    for (uint32_t id = 0; nullable && id < tree->nodes.count; id++) {
        const Node *node = &tree->nodes.items[id];
        has = has || (syntax_minds_empty_rounds(tree, node) && nullable[node->first_child]);
    }
    arena_release(arena, (void *)nullable);
    return has;
}

uint32_t *syntax_parents(Arena *arena, const SyntaxTree *tree) {
    uint32_t *parents = ids_unset(arena, tree->nodes.count);
    for (uint32_t node = 0; node < tree->nodes.count; node++) {
        FOR_EACH_CHILD (child, tree, &tree->nodes.items[node]) {
            parents[child] = node;
        }
    }
    return parents;
}

const Node *syntax_find(const SyntaxTree *tree, NodeKind kind) {
    for (uint32_t node = 0; node < tree->nodes.count; node++) {
        if (tree->nodes.items[node].kind == kind) {
            return &tree->nodes.items[node];
        }
    }
    return NULL;
}
