#ifndef PIPELINE_SEARCH_REPORT_H
#define PIPELINE_SEARCH_REPORT_H

#include "pipeline/search_plan.h"

// The strategy, why it was picked, its automata and its prefilters, in a few lines.
const char *search_plan_describe(Arena *arena, const SearchPlan *plan);

#endif
