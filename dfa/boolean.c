// The subset construction on two rules at once is their product, so a boolean operator only has
// to choose which of its states accept.
#include "dfa/boolean.h"

#include "dfa/edges.h"
#include "dfa/subset.h"

static uint32_t both(Ids matching) {
    return matching.count == 2;
}

static uint32_t only_the_first(Ids matching) {
    return matching.count == 1 && matching.items[0] == 1;
}

void resolve_boolean_operators(Arena *arena, Thompson *thompson, const SyntaxTree *tree) {
    const SubsetOptions options = {.text_before = true, .text_after = true, .every_rule = true};
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        const Node *node = &tree->nodes.items[id];
        if (node->kind != NODE_INTERSECTION && node->kind != NODE_DIFFERENCE) {
            continue;
        }
        Arena *scratch = arena_child(arena);
        const uint32_t operands[] = {node->first_child,
                                     tree->nodes.items[node->first_child].next_sibling};
        Dfa *product = determinize(
            scratch, thompson_of_nodes(scratch, thompson, (Ids){operands, 2}), options, NULL);
        product =
            dfa_judged(scratch, product, node->kind == NODE_INTERSECTION ? both : only_the_first);
        thompson_substitute(thompson, id, dfa_as_nfa(scratch, product));
        arena_destroy(scratch);
    }
}
