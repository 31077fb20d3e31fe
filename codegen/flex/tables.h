// The part of a flex scanner that comes from its automata.
#ifndef CODEGEN_FLEX_TABLES_H
#define CODEGEN_FLEX_TABLES_H

#include "codegen/emit/template.h"
#include "pipeline/flex_plan.h"

// Adds the loop and the tables, and binds what the templates need to use them.
// Returns, by rule, whether direct code should go straight to its action.
const bool *add_scanner_tables(Text *output, const FlexPlan *plan, Bindings *bindings);

#endif
