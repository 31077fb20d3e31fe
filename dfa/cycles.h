#ifndef DFA_CYCLES_H
#define DFA_CYCLES_H

#include "dfa/dfa.h"

// Whether some cycle stays within the chosen states.
bool dfa_has_cycle(Arena *arena, const Dfa *dfa, const bool *chosen);

// Whether a run can go on for ever without a sure match. If not, a longest-match scan reads only
// a bounded way past its token, and tokenizing is linear as it stands.
bool dfa_can_overrun(Arena *arena, const Dfa *dfa);

#endif
