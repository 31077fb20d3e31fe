// Skipping, with vectors, the parts of a text in which no match can start.
#ifndef CODEGEN_PREFILTER_PREFILTER_H
#define CODEGEN_PREFILTER_PREFILTER_H

#include "codegen/emit/generator.h"
#include "prefilter/plan.h"

// Defines <name>_find(text, p, end), which returns the next place from p on where the literal may
// stand, or end; and returns that function's name. NULL for a NULL prefilter.
const char *finder_define(Generator *generator, const char *name, const Prefilter *prefilter);

// After that, defines <name>(text, p, end, &resume, keeps_context), which returns how far a
// search with no match under way may jump from p. The search must not call it again before it
// reaches `resume`, which keeps it linear.
void prefilter_define(Generator *generator, const char *name, const Prefilter *prefilter);

// Defines the tables of a complete DFA, and binds OPEN_STEP and IS_OPEN to expressions in `state`,
// and in `symbol`, or `text` and `p`.
void open_starts_define(Generator *generator, const char *name, const OpenStarts *starts,
                        Bindings *bindings);

#endif
