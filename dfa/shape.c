#include "dfa/shape.h"

#include "base/graphs/graph.h"

#include <string.h>

// Keeps those of the chosen states that lead to a cycle among them.
static void keep_endless(Arena *arena, const Dfa *dfa, bool *chosen) {
    Arena *scratch = arena_child(arena);
    Arcs backward = {0};
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            if (chosen[state] && chosen[transition->target]) {
                arcs_add(scratch, &backward, transition->target, state);
            }
        }
    }
    const Buckets predecessors = graph_of_arcs(scratch, &backward, dfa->state_count);
    const Ids ending = topological_order(scratch, &predecessors, dfa->state_count);
    for (uint32_t i = 0; i < ending.count; i++) {
        chosen[ending.items[i]] = false;
    }
    arena_destroy(scratch);
}

const bool *dfa_endless_states(Arena *arena, const Dfa *dfa) {
    bool *endless = memset(NEW_ARRAY(arena, bool, dfa->state_count), true, dfa->state_count);
    keep_endless(arena, dfa, endless);
    return endless;
}

bool dfa_can_overrun(Arena *arena, const Dfa *dfa) {
    bool *unsure = NEW_ARRAY(arena, bool, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        unsure[state] = dfa->labels[state] == 0 || dfa_looks_ahead(dfa, state);
    }
    keep_endless(arena, dfa, unsure);
    const bool can = memchr(unsure, true, dfa->state_count);
    arena_release(arena, unsure);
    return can;
}

// Sets an unset value, and returns whether it now equals `wanted`.
static bool agree(uint32_t *value, uint32_t wanted) {
    *value = *value == NONE ? wanted : *value;
    return *value == wanted;
}

// States are numbered breadth-first, so each has its depth before its turn.
uint32_t dfa_fixed_length(Arena *arena, const Dfa *dfa) {
    uint32_t *depths = ids_unset(arena, dfa->state_count);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (dfa_start(dfa, 0, side) != NONE) {
            depths[dfa_start(dfa, 0, side)] = 0;
        }
    }
    uint32_t length = NONE;
    bool fixed = true;
    for (uint32_t state = 0; fixed && state < dfa->state_count; state++) {
        fixed = dfa->labels[state] == 0 || agree(&length, depths[state]);
        FOR_EACH_TRANSITION (transition, dfa, state) {
            fixed = fixed && agree(&depths[transition->target], depths[state] + 1);
        }
    }
    arena_release(arena, depths);
    return fixed ? length : NONE;
}

ByteSet dfa_loop_bytes(const Dfa *dfa, uint32_t state) {
    ByteSet set = {0};
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        if (dfa_step(dfa, state, symbol) == state) {
            byte_set_add(&set, symbol);
        }
    }
    return set;
}
