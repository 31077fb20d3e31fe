// The public functions in the smallest style.
#ifndef CODEGEN_MATCHER_SMALLEST_FUNCTIONS_H
#define CODEGEN_MATCHER_SMALLEST_FUNCTIONS_H

#include "codegen/matcher/job/job.h"

// Each returns false, and defines nothing, if the style cannot do it: where an automaton blows up,
// or needs the simulation to stay linear.
bool define_small_match(Job *job);
bool define_small_stream(Job *job);
bool define_small_prefix(Job *job);
bool define_small_searches(Job *job);
bool define_small_match_captures(Job *job);
bool define_small_set(Job *job);

#endif
