// The splits of Hopcroft's algorithm, for those who want to see them.
#ifndef MINIMIZE_HOPCROFT_H
#define MINIMIZE_HOPCROFT_H

#include "minimize/minimize.h"

typedef struct {
    Ids splitter; // its states, when it was taken
    uint32_t class_id;
    Blocks blocks; // afterwards
} Split;

typedef VECTOR(Split) Splits;

// Each takes memory for every state, so this is for small DFAs.
Splits hopcroft_history(Arena *arena, const Dfa *dfa);

#endif
