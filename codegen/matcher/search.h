// The generated search function.
#ifndef CODEGEN_MATCHER_SEARCH_H
#define CODEGEN_MATCHER_SEARCH_H

#include "codegen/emit/generator.h"
#include "pipeline/search_plan.h"

// Defines <name>_search.
void search_define(Generator *generator, const char *name, const SearchPlan *plan);

#endif
