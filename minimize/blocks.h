#ifndef MINIMIZE_BLOCKS_H
#define MINIMIZE_BLOCKS_H

#include "base/common.h"

// A partition of a DFA's states into numbered blocks.
typedef struct {
    uint32_t *block_of; // by state
    uint32_t block_count;
    uint64_t effort; // how much finding it took, in the minimizer's unit
} Blocks;

#endif
