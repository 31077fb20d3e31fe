// An NFA as the code that runtime/sets/positions.inc runs.
#ifndef PIPELINE_SETS_POSITIONS_H
#define PIPELINE_SETS_POSITIONS_H

#include "pipeline/sets/pools.h"

// For a program of one rule. Returns its place.
uint32_t simulation_assemble(Pools *pools, const Program *program, bool is_anchored);

#endif
