// Whether all that one NFA matches is matched by another, without the DFA of either.
#ifndef NFA_REDUCTION_CONTAINMENT_H
#define NFA_REDUCTION_CONTAINMENT_H

#include "nfa/nfa.h"

typedef enum { CONTAINED, NOT_CONTAINED, CONTAINMENT_UNDECIDED } ContainmentVerdict;

typedef struct {
    ContainmentVerdict verdict;
    IdVector witness;  // if it is not contained: a shortest string that just the inner one matches
    uint32_t searched; // if undecided within the budget: no witness is shorter than this
} Containment;

// Two NFAs over one alphabet, as the sets of whole texts that their first entries match.
typedef struct Rivals Rivals;

// NULL if that is past the budget.
const Rivals *rivals_make(Arena *arena, const Nfa *first, const Nfa *second);

// Whether the one numbered `inner`, 0 or 1, lies within the other. Of the shortest witnesses it
// gives the first in symbol order, unless finding that one is past the budget.
Containment rivals_compare(Arena *arena, const Rivals *rivals, uint32_t inner);

#endif
