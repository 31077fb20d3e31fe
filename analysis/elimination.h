#ifndef ANALYSIS_ELIMINATION_H
#define ANALYSIS_ELIMINATION_H

#include "analysis/terms.h"
#include "nfa/nfa.h"

// A term for what the NFA's first entry accepts, by state elimination. Fails with PROBLEM_BUDGET if
// a part of it grows past `max_size`.
uint32_t eliminate_states(Terms *terms, const Nfa *nfa, uint64_t max_size);

#endif
