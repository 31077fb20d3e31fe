// New NFAs from old ones.
#ifndef NFA_TRANSFORM_H
#define NFA_TRANSFORM_H

#include "nfa/nfa.h"

// Accepts, as rule 1, the reverse of what the first entry accepts.
const Nfa *nfa_reverse(Arena *arena, const Nfa *nfa);

// Starts only where the assertion holds.
const Nfa *nfa_guarded(Arena *arena, const Nfa *nfa, Assertion guard);

// Skips any symbols first, as few as possible.
const Nfa *nfa_unanchored(Arena *arena, const Nfa *nfa);

// Reads the bytes of each symbol's name in place of the symbol. With `spaced`, spaces may follow
// each name, provided that some of the names are words.
const Nfa *nfa_spelled(Arena *arena, const Nfa *nfa, bool spaced);

#endif
