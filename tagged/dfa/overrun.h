// How far the runs of a tagged DFA read past their matches.
#ifndef TAGGED_DFA_OVERRUN_H
#define TAGGED_DFA_OVERRUN_H

#include "tagged/dfa/tdfa.h"

// Whether a run can read any distance without a report.
bool tdfa_can_overrun(Arena *arena, const Tdfa *tdfa);

// The lag: a bound on the symbols from the end of a match to the edge that reports it. NONE if
// there is none, as for a(?=.*b), or if the DFA is incomplete.
uint32_t tdfa_lag(Arena *arena, const Tdfa *tdfa);

// The most different states that the runs for a scanner's earlier tokens can be in at one place.
uint32_t tdfa_most_failures(Arena *arena, const Tdfa *tdfa, uint32_t lag);

#endif
