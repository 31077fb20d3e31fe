// The rounds of Moore's algorithm, for those who want to see them.
#ifndef MINIMIZE_MOORE_H
#define MINIMIZE_MOORE_H

#include "minimize/minimize.h"

// In both, blocks are numbered in order of their least states.

// Round 0: the states by label.
Blocks moore_first_round(Arena *arena, const Dfa *dfa);

// The round after `previous`. It is the last if it has no more blocks.
Blocks moore_next_round(Arena *arena, const Dfa *dfa, const Blocks *previous);

#endif
