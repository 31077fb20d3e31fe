#ifndef NFA_UTF8_H
#define NFA_UTF8_H

#include "nfa/builder.h"

// The minimal deterministic fragment that reads one character of the set as valid UTF-8.
// Its labels are added to `sets`.
Fragment utf8_fragment(Arena *arena, Interner *sets, Ranges characters);

#endif
