// Running two DFAs side by side, to find where they differ.
#ifndef DFA_PRODUCT_H
#define DFA_PRODUCT_H

#include "dfa/dfa.h"

// One of the two. Verdicts are the same if they have the same meaning.
typedef struct {
    const Dfa *dfa;
    uint32_t start;
    const uint32_t *meanings; // by verdict, with 0 for no match; NULL if all matches mean the same
} Contestant;

typedef struct {
    bool found;
    IdVector symbols;
    Side after; // what follows them
    uint32_t verdicts[2];
} Witness;

typedef struct {
    Witness first;   // the shortest, and among those the first in symbol order
    Witness only[2]; // the same among the strings that just this one matches
    bool complete;   // if not, the budget ended the search for the second of those
} Difference;

// The DFAs are over one alphabet. For `tokens`, the empty string does not count, and the search
// ends at the first difference.
Difference dfa_difference(Arena *arena, const Contestant contestants[2], bool tokens);

// A shortest token on which the two give these verdicts.
Witness dfa_meeting(Arena *arena, const Contestant contestants[2], const uint32_t verdicts[2]);

#endif
