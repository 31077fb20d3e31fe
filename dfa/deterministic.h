#ifndef DFA_DETERMINISTIC_H
#define DFA_DETERMINISTIC_H

#include "dfa/dfa.h"
#include "nfa/nfa.h"

// The accessible part of an NFA that is deterministic. `originals` receives each state's old
// number.
Dfa *dfa_of_deterministic(Arena *arena, const Nfa *nfa, Ids *originals);

#endif
