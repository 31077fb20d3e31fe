// Questions about the shape of a DFA.
#ifndef DFA_ANALYSIS_H
#define DFA_ANALYSIS_H

#include "dfa/dfa.h"

// Whether some cycle stays within the chosen states.
bool dfa_has_cycle(Arena *arena, const Dfa *dfa, const bool *chosen);

// Whether a run can go on for ever without a sure match. If not, a longest-match scan reads only
// a bounded way past its token, and tokenizing is linear as it stands.
bool dfa_can_overrun(Arena *arena, const Dfa *dfa);

// The length that every match from the first entry has, or NONE.
uint32_t dfa_fixed_length(Arena *arena, const Dfa *dfa);

#endif
