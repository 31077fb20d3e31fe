#include "nfa/nfa.h"

Buckets nfa_predecessors(Arena *arena, const Nfa *nfa, bool empty_moves_only) {
    const uint32_t count = nfa_edge_count(nfa);
    uint32_t *sources = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            const bool wanted = !empty_moves_only || is_empty_move(edge->label);
            sources[edge - nfa->edges] = state;
            targets[edge - nfa->edges] = wanted ? edge->target : NONE;
        }
    }
    const Buckets predecessors =
        buckets_of_values(arena, targets, (Ids){sources, count}, nfa->state_count);
    arena_release(arena, sources);
    arena_release(arena, targets);
    return predecessors;
}
