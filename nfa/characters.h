#ifndef NFA_CHARACTERS_H
#define NFA_CHARACTERS_H

#include "nfa/nfa.h"

// The same states, with an edge for a whole UTF-8 character in place of each path of bytes: the
// sets hold characters. NULL if some path from a start is not valid UTF-8.
const Nfa *nfa_over_characters(Arena *arena, const Nfa *nfa);

#endif
