// A tagged DFA as a table.
#ifndef CODEGEN_TAGGED_DFA_TABLE_H
#define CODEGEN_TAGGED_DFA_TABLE_H

#include "codegen/emit/generator.h"
#include "pipeline/tagged_plan.h"

// `start` is the C expression that picks among its starts.
void tagged_table_define(Generator *generator, const char *name, const TaggedPlan *plan,
                         const char *start, Bindings *bindings);

#endif
