// A tagged DFA as direct code: a label for each state, and a local variable for each register.
#ifndef CODEGEN_TAGGED_DIRECT_H
#define CODEGEN_TAGGED_DIRECT_H

#include "codegen/emit/generator.h"
#include "pipeline/tagged_plan.h"

// `start` is the C expression that picks among its starts. Returns false, and defines nothing, if
// the style or the size calls for a table. Plain code is that of a lexer without groups.
bool direct_define(Generator *generator, const TaggedPlan *plan, const char *start, bool is_plain,
                   Bindings *bindings);

#endif
