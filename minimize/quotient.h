#ifndef MINIMIZE_QUOTIENT_H
#define MINIMIZE_QUOTIENT_H

#include "dfa/dfa.h"

// A partition of a DFA's states into numbered blocks.
typedef struct {
    uint32_t *block_of; // by state
    uint32_t block_count;
    uint64_t effort; // how much finding it took, in the minimizer's unit
} Blocks;

// The DFA with a state for each accessible block, in canonical form: states are numbered
// breadth-first from the starts in symbol order, and classes that act alike are merged. A state
// whose block is NONE counts as dead. Renumbers the blocks to match the result.
const Dfa *quotient(Arena *arena, const Dfa *dfa, Blocks *blocks);

#endif
