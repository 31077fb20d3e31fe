// Finding the tokens of a block of text in advance, without a branch.
#ifndef CODEGEN_LOOPS_LANES_H
#define CODEGEN_LOOPS_LANES_H

#include "codegen/emit/template.h"
#include "codegen/loops/loop.h"

// Defines the tables and functions of lanes.inc and binds LANES, if the DFA suits them.
void lanes_define(Generator *generator, const Loop *loop, Bindings *bindings);

#endif
