// The generated functions that search.
#ifndef CODEGEN_MATCHER_SEARCH_SEARCH_H
#define CODEGEN_MATCHER_SEARCH_SEARCH_H

#include "codegen/matcher/job/job.h"

// Defines <name>_search and <name>_captures, or the one that is asked for.
void define_searches(Job *job);

#endif
