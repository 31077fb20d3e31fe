// Transition tables in C.
#ifndef CODEGEN_LOOPS_TABLE_H
#define CODEGEN_LOOPS_TABLE_H

#include "codegen/loops/loop.h"

// Defines these functions, on states as generated code numbers them:
//   <name>_start(start)
//   <name>_step(state, byte)
//   <name>_verdict(state, side after)
void table_define(Generator *generator, const char *name, const Dfa *dfa);

// Defines the array <name>_columns: where the column of each byte begins, in a table of that
// height.
void table_define_columns(Generator *generator, const char *name, const Dfa *dfa, uint32_t height);

// Defines the bits <name>_leads_on: by state, whether the next byte can change the match. A scanner
// must not wait for input otherwise.
void table_define_leads_on(Generator *generator, const char *name, const Dfa *dfa);

// Defines the loop's table, unless it has one.
void loop_require_table(Generator *generator, Loop *loop);

// The C expression for the side that the loop's verdicts at `p` depend on.
const char *table_side(Generator *generator, const Loop *loop);

// The loop must have its table.
void table_define_loop(Generator *generator, const Loop *loop);

// Defines the array <name>_verdicts: for each state its verdict, or one for each side if the
// result is true.
bool table_define_verdicts(Generator *generator, const char *name, const Dfa *dfa);

#endif
