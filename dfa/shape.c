#include "dfa/shape.h"

#include <string.h>

// Kahn's method: chosen states that lead to no other are taken away, until all that remain lead to
// a cycle.
static void keep_endless(Arena *arena, const Dfa *dfa, bool *chosen) {
    Arena *scratch = arena_child(arena);
    const Buckets predecessors = dfa_predecessors(scratch, dfa);
    uint32_t *out_degrees = NEW_ARRAY(scratch, uint32_t, dfa->state_count);
    IdVector ends = {0};
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            out_degrees[state] += chosen[transition->target];
        }
        if (chosen[state] && out_degrees[state] == 0) {
            PUSH(scratch, &ends, state);
        }
    }
    while (ends.count > 0) {
        const uint32_t state = POP(&ends);
        const Ids sources = bucket(&predecessors, state);
        chosen[state] = false;
        for (uint32_t i = 0; i < sources.count; i++) {
            if (--out_degrees[sources.items[i]] == 0 && chosen[sources.items[i]]) {
                PUSH(scratch, &ends, sources.items[i]);
            }
        }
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
