// Choosing the atoms of a rule.
#ifndef PREFILTER_SETS_ATOMS_H
#define PREFILTER_SETS_ATOMS_H

#include "prefilter/sets/spelling.h"

// The NFA is over bytes, and may match more than its rule. The result lives in `arena`.
Atoms atoms_of(Arena *arena, const Nfa *nfa, const Mentions *mentions);

#endif
