// The subset construction on two rules at once is their product, so a boolean operator only has
// to choose which of its states accept.
#include "dfa/boolean.h"

#include "dfa/edges.h"
#include "dfa/subset.h"

static bool satisfies(NodeKind kind, Ids matching) {
    return kind == NODE_INTERSECTION ? matching.count == 2
                                     : matching.count == 1 && matching.items[0] == 1;
}

static void relabel(Arena *arena, Dfa *dfa, NodeKind kind) {
    Verdicts *verdicts = verdicts_make(arena);
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t by_side[SIDE_COUNT];
        for (Side side = 0; side < SIDE_COUNT; side++) {
            by_side[side] = satisfies(
                kind, interned_ids(&dfa->verdicts->rule_lists, dfa_verdict(dfa, state, side)));
        }
        labels[state] = intern_ids(&verdicts->labels, (Ids){by_side, SIDE_COUNT});
    }
    dfa->labels = labels;
    dfa->verdicts = verdicts;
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
        relabel(scratch, product, node->kind);
        thompson_substitute(thompson, id, dfa_as_nfa(scratch, product));
        arena_destroy(scratch);
    }
}
