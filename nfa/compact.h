#ifndef NFA_COMPACT_H
#define NFA_COMPACT_H

#include "nfa/nfa.h"

// For an NFA from patterns: the same with the same preferences, less the states that are on no path
// to a match and those that only lead on to one other. The starts stay, so that nothing comes to
// lead to one.
Nfa *nfa_compacted(Arena *arena, const Nfa *nfa);

#endif
