// Thompson's simulation with Pike's refinement: each thread remembers where it started, and the
// threads are kept in order of preference, so the earliest start comes first.
#include "nfa/simulate.h"

typedef struct {
    uint32_t state;
    size_t start;
} Thread;

struct Simulation {
    Closure closure;
    Thread *threads;
    Thread *successors;
    uint32_t successor_count;
    bool found;
    Match best;
};

Simulation *simulation_make(Arena *arena, const Nfa *nfa, bool longest) {
    Simulation *simulation = NEW(arena, Simulation);
    simulation->closure = closure_make(arena, nfa, !longest);
    simulation->threads = NEW_ARRAY(arena, Thread, nfa_edge_count(nfa));
    simulation->successors = NEW_ARRAY(arena, Thread, nfa_edge_count(nfa));
    return simulation;
}

// Moves the threads in these states, which started at `start`, over the byte at `position`.
static void advance(Simulation *simulation, Ids states, size_t start, Slice text, size_t position) {
    Closure *closure = &simulation->closure;
    const uint32_t old_moves = closure->move_count;
    const uint32_t old_rules = closure->rule_count;
    closure_add(closure, states);
    if (closure->rule_count > old_rules) {
        simulation->found = true;
        simulation->best = (Match){start, position};
    }
    for (uint32_t i = old_moves; i < closure->move_count && position < text.size; i++) {
        const NfaEdge move = closure->moves[i];
        if (ranges_contain(nfa_symbols(closure->nfa, move.label),
                           (unsigned char)text.data[position])) {
            simulation->successors[simulation->successor_count++] = (Thread){move.target, start};
        }
    }
}

bool simulation_search(Simulation *simulation, Slice text, size_t from, Match *match) {
    simulation->found = false;
    simulation->successor_count = 0;
    for (size_t position = from;
         position <= text.size && (!simulation->found || simulation->successor_count > 0);
         position++) {
        Thread *threads = simulation->successors;
        const uint32_t count = simulation->successor_count;
        simulation->successors = simulation->threads;
        simulation->threads = threads;
        simulation->successor_count = 0;
        closure_begin(&simulation->closure,
                      assertion_at(side_before(text, position), side_after(text, position)));
        for (uint32_t i = 0; i < count; i++) {
            if (!simulation->found || threads[i].start <= simulation->best.start) {
                advance(simulation, (Ids){&threads[i].state, 1}, threads[i].start, text, position);
            }
        }
        if (!simulation->found) {
            advance(simulation, bucket(&simulation->closure.nfa->starts, 0), position, text,
                    position);
        }
    }
    *match = simulation->best;
    return simulation->found;
}
