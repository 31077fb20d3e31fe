// Running an NFA over bytes directly, in time proportional to the text times the NFA.
#ifndef NFA_SIMULATE_H
#define NFA_SIMULATE_H

#include "nfa/closure.h"

// The bytes [start, end) of a text.
typedef struct {
    size_t start;
    size_t end;
} Match;

typedef struct Simulation Simulation;

// Finds leftmost-longest matches, or else leftmost-first ones.
Simulation *simulation_make(Arena *arena, const Nfa *nfa, bool longest);

// The first match that starts at or after `from`.
bool simulation_search(Simulation *simulation, Slice text, size_t from, Match *match);

#endif
