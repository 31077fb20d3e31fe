// Following empty moves. The subset construction and the simulation both step this way.
#ifndef NFA_CLOSURE_H
#define NFA_CLOSURE_H

#include "nfa/nfa.h"

// Marks on the states of an NFA that can all be cleared at once.
typedef struct {
    uint32_t *stamps;
    uint32_t current;
    uint32_t count;
} Marks;

Marks marks_make(Arena *arena, uint32_t count);
void marks_clear(Marks *marks);

// Marks the state, and returns whether it had no mark before.
static inline bool marks_add(Marks *marks, uint32_t state) {
    const bool fresh = marks->stamps[state] != marks->current;
    marks->stamps[state] = marks->current;
    return fresh;
}

// All lists are in order of preference.
typedef struct {
    const Nfa *nfa;
    bool stops_at_match; // leaves out all that a match is preferred to
    Assertion position;  // the (before, after) pairs that the current position may be

    NfaEdge *moves; // the edges that read a symbol
    uint32_t move_count;
    uint32_t *states;
    uint32_t state_count;
    uint32_t *rules;
    uint32_t rule_count;

    Marks visited;
    uint32_t *stack;
} Closure;

Closure closure_make(Arena *arena, const Nfa *nfa, bool stops_at_match);

// Empties the closure. ALWAYS for the position lets every assertion pass.
void closure_begin(Closure *closure, Assertion position);

// Adds the states, in order, and all that their empty moves reach.
void closure_add(Closure *closure, Ids states);

#endif
