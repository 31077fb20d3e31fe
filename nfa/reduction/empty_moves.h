// Taking the empty moves out of an NFA, so that its states can be compared symbol by symbol.
#ifndef NFA_REDUCTION_EMPTY_MOVES_H
#define NFA_REDUCTION_EMPTY_MOVES_H

#include "nfa/reduction/quotient.h"

// What a DFA of the NFA must tell, as dfa/construction.h describes it.
typedef struct {
    bool text_before;
    bool text_after;
    bool leftmost_first;
    bool every_rule;
} Semantics;

// An NFA with the same DFA under those semantics, whose only empty moves are at its ends. Each rule
// has one accepting state, which has no edge, and to which only empty moves lead. If the text
// before a match counts, a start may have empty moves that ask about it, and then nothing leads to
// it.
Derived nfa_without_empty_moves(Arena *arena, const Nfa *nfa, Semantics semantics);

#endif
