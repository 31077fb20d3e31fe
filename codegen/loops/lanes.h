// Finding the tokens of a block of text in advance, without a branch.
#ifndef CODEGEN_LOOPS_LANES_H
#define CODEGEN_LOOPS_LANES_H

#include "codegen/emit/template.h"
#include "codegen/loops/loop.h"

// These are by rule, from 0 for none; or all NULL if no rule has an action.
typedef struct {
    uint32_t rule_count;
    const uint32_t *modes; // the one that likely follows its token
    const bool *stays;     // that is certain, and the token's own
    const bool *skips;
} LaneActions;

// Defines the tables and functions of lanes.inc and binds LANES, if the DFA suits them.
void lanes_define(Generator *generator, const Loop *loop, const LaneActions *actions,
                  Bindings *bindings);

#endif
