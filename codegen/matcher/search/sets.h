// The functions for sets, and the tables of what else runs as one.
#ifndef CODEGEN_MATCHER_SEARCH_SETS_H
#define CODEGEN_MATCHER_SEARCH_SETS_H

#include "codegen/matcher/job/job.h"
#include "pipeline/conjunction.h"
#include "pipeline/sets/set_plan.h"

// NAME_set, NAME_first and NAME_first_captures.
void define_set(Job *job);

// Defines `name`_call(reader, spans, slot_count), which gives the rule of the first match or 0.
void define_set_search(Generator *generator, const char *name, const SetPlan *plan);

// Returns the name of its tables.
const char *define_conjunction(Generator *generator, const char *suffix,
                               const Conjunction *conjunction);

#endif
