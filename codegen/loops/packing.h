// Transition tables that take little space.
#ifndef CODEGEN_LOOPS_PACKING_H
#define CODEGEN_LOOPS_PACKING_H

#include "codegen/emit/generator.h"
#include "dfa/dfa.h"

// Defines the arrays that codegen/loops/table.inc reads. Without `shaped`, every transition has an
// entry of its own, and a step is quicker.
void packing_define(Generator *generator, const char *name, const Dfa *dfa, bool shaped);

#endif
