// How far an NFA shrinks without being determinized.
#ifndef ANALYSIS_NFA_SIZE_H
#define ANALYSIS_NFA_SIZE_H

#include "nfa/nfa.h"

typedef struct {
    uint32_t trimmed; // the states on a path from a start to a match
    uint32_t merged;  // the classes of those that make the same moves; a smaller NFA may exist
} NfaSize;

NfaSize nfa_reduced_size(Arena *arena, const Nfa *nfa);

#endif
