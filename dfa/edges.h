// A DFA as people draw it: one edge for all the symbols that lead from a state to the same target.
#ifndef DFA_EDGES_H
#define DFA_EDGES_H

#include "dfa/dfa.h"
#include "nfa/nfa.h"

// The same automaton as an NFA with the same state numbers. Where a verdict or a start depends on
// a side, further states follow, joined to these by assertions.
Nfa *dfa_as_nfa(Arena *arena, const Dfa *dfa);

#endif
