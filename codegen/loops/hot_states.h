// Choosing the states of a DFA that are worth direct code.
#ifndef CODEGEN_LOOPS_HOT_STATES_H
#define CODEGEN_LOOPS_HOT_STATES_H

#include "dfa/dfa.h"

// By state: those that text is likeliest to visit, for about that many bytes of machine code.
// NULL if all fit.
const bool *hot_states(Arena *arena, const Dfa *dfa, uint32_t budget);

// Whether a state has a transition to itself. The table hands over to direct code only at those.
bool state_loops(const Dfa *dfa, uint32_t state);

#endif
