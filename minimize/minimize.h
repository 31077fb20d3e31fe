// Minimization: merging the states that no string tells apart.
#ifndef MINIMIZE_MINIMIZE_H
#define MINIMIZE_MINIMIZE_H

#include "minimize/quotient.h"

// Finds the blocks of equivalent states in a DFA that is complete, or whose every state can reach a
// match. States with different labels are never equivalent.
typedef struct {
    const char *name;
    const char *effort_unit;
    Blocks (*partition)(Arena *arena, const Dfa *dfa); // NULL for "none"
} Minimizer;

extern const Minimizer minimizer_hopcroft;
extern const Minimizer minimizer_moore;
extern const Minimizer minimizer_table;
extern const Minimizer minimizer_none; // only removes the dead states

// All of them, the default first, and then NULL.
extern const Minimizer *const minimizers[];

typedef struct {
    const Dfa *dfa;
    const uint32_t *state_of; // by original state: what it became, or NONE if it was dead
    uint32_t dead_count;
    uint64_t effort;
} Minimized;

// The result is canonical: equal languages over one alphabet give identical automata, whichever
// the minimizer. It shares the alphabet and the verdicts of `dfa`. NULL picks the default.
Minimized minimize(Arena *arena, const Dfa *dfa, const Minimizer *minimizer);

#endif
