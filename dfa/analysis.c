#include "dfa/analysis.h"

// Kahn's method: states with nothing leading to them are taken away until only cycles remain.
bool dfa_has_cycle(Arena *arena, const Dfa *dfa, const bool *chosen) {
    Arena *scratch = arena_child(arena);
    uint32_t *incoming = NEW_ARRAY(scratch, uint32_t, dfa->state_count);
    uint32_t remaining = 0;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        remaining += chosen[state];
        FOR_EACH_TRANSITION (transition, dfa, state) {
            incoming[transition->target] += chosen[state];
        }
    }
    IdVector free_states = {0};
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (chosen[state] && incoming[state] == 0) {
            PUSH(scratch, &free_states, state);
        }
    }
    for (; free_states.count > 0; remaining--) {
        const uint32_t state = POP(&free_states);
        FOR_EACH_TRANSITION (transition, dfa, state) {
            if (--incoming[transition->target] == 0 && chosen[transition->target]) {
                PUSH(scratch, &free_states, transition->target);
            }
        }
    }
    arena_destroy(scratch);
    return remaining > 0;
}

bool dfa_can_overrun(Arena *arena, const Dfa *dfa) {
    bool *unsure = NEW_ARRAY(arena, bool, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        unsure[state] = dfa->labels[state] == 0 || dfa_looks_ahead(dfa, state);
    }
    const bool can = dfa_has_cycle(arena, dfa, unsure);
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
