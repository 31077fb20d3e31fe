// Comparing two rule files that have modes, by walking the pairs of modes that one text leads to.
#ifndef ANALYSIS_MODE_WALK_H
#define ANALYSIS_MODE_WALK_H

#include "analysis/equivalence.h"

typedef struct {
    const Nfa *nfas[2];
    const Dfa *dfas[2]; // of their tokens
    // Whether the files pick other rules for some token in these modes. It then fills in the
    // comparison, with that token as its witness.
    bool (*picks_differ)(Arena *arena, void *judge, const uint32_t modes[2]);
    void *judge;
    Comparison *comparison;
} ModeWalk;

// Modes correspond by how they are entered, and not by name. The witness becomes a whole text.
void walk_modes(Arena *arena, const ModeWalk *walk);

#endif
