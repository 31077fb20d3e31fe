#ifndef NFA_PLAIN_H
#define NFA_PLAIN_H

#include "nfa/nfa.h"

// An NFA without assertions for the same whole texts. With `mid_line`, each entry is followed by
// one for a start inside a line. It is `nfa` itself if there is nothing to change.
const Nfa *nfa_without_assertions(Arena *arena, const Nfa *nfa, bool mid_line);

#endif
