// The functions for all matches: find and replace.
#ifndef CODEGEN_MATCHER_SEARCH_FIND_H
#define CODEGEN_MATCHER_SEARCH_FIND_H

#include "codegen/matcher/job/job.h"
#include "pipeline/find_plan.h"

// `search` is the function that gives the plan's spans. Binds FINDER, the start of the private
// functions' names, and KEEPER, their type; and for the header FINDER_TYPE, if that is public.
void define_finder(Job *job, FindPlan plan, const char *search);

#endif
