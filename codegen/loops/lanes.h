// Finding the tokens of a block of text in advance, without a branch.
#ifndef CODEGEN_LOOPS_LANES_H
#define CODEGEN_LOOPS_LANES_H

#include "codegen/emit/template.h"
#include "codegen/loops/loop.h"

// Defines the tables and functions of lanes.inc and binds LANES, if the DFA suits them.
void lanes_define(Generator *generator, const Loop *loop, Bindings *bindings);

// The same without the table, for a scanner that builds it at run time. That has a row for each
// generated state, and then a fresh one for each class.
void lanes_define_unbuilt(Generator *generator, const Loop *loop, Bindings *bindings);

#endif
