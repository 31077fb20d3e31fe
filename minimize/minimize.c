#include "minimize/minimize.h"

#include "base/graphs/graph.h"

const Minimizer minimizer_none = {"none", "", NULL};

const Minimizer *const minimizers[] = {&minimizer_hopcroft, &minimizer_moore, &minimizer_table,
                                       &minimizer_none, NULL};

// States are mostly numbered before their successors, so a few sweeps backwards often find that all
// are live, which saves reversing the DFA. Returns whether this one did.
static bool sweep(const Dfa *dfa, bool *live) {
    bool all = true;
    for (uint32_t state = dfa->state_count; state-- > 0;) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            live[state] |= live[transition->target];
        }
        all = all && live[state];
    }
    return all;
}

// A block for each state from which a match can be reached. The others are in none.
static Blocks live_states(Arena *arena, const Dfa *dfa) {
    // A sweep needs no predecessors. After this many, building those is the quicker.
    enum { MAX_SWEEPS = 6 };
    Arena *scratch = arena_child(arena);
    bool *live = NEW_ARRAY(scratch, bool, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        live[state] = dfa->labels[state] != 0;
    }
    int sweeps = 0;
    while (sweeps < MAX_SWEEPS && !sweep(dfa, live)) {
        sweeps++;
    }
    if (sweeps == MAX_SWEEPS) {
        const Buckets predecessors = dfa_predecessors(scratch, dfa);
        mark_reachable(scratch, &predecessors, live, dfa->state_count);
    }
    Blocks blocks = {.block_of = NEW_ARRAY(arena, uint32_t, dfa->state_count)};
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        blocks.block_of[state] = live[state] ? blocks.block_count++ : NONE;
    }
    arena_destroy(scratch);
    return blocks;
}

// Dead states go first. After that a missing transition differs from every present one, which is
// what lets the minimizers work on partial DFAs.
Minimized minimize(Arena *arena, const Dfa *dfa, const Minimizer *minimizer) {
    minimizer = minimizer ? minimizer : minimizers[0];
    Blocks live = live_states(arena, dfa);
    Minimized result = {dfa, live.block_of, dfa->state_count - live.block_count, 0};
    if (result.dead_count > 0) {
        result.dfa = quotient(arena, dfa, &live);
    }
    if (minimizer->partition) {
        Blocks equivalent = minimizer->partition(arena, result.dfa);
        result.dfa = quotient(arena, result.dfa, &equivalent);
        result.effort = equivalent.effort;
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            uint32_t *became = &live.block_of[state];
            *became = *became != NONE ? equivalent.block_of[*became] : NONE;
        }
        arena_release(arena, equivalent.block_of);
    }
    return result;
}
