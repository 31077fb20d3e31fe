// A head start for the minimization of a large DFA.
#ifndef MINIMIZE_FINGERPRINTS_H
#define MINIMIZE_FINGERPRINTS_H

#include "minimize/quotient.h"

// Whether they are likely to take less time than the splits that they save.
bool fingerprints_pay(Arena *arena, const Dfa *dfa);

// Blocks that never part two equivalent states nor join two labels, and that mostly hold only
// equivalent ones. They are numbered in order of their least members.
Blocks fingerprint_blocks(Arena *arena, const Dfa *dfa);

// Whether the states of each block go to the same blocks. Those are then the blocks of equivalent
// states.
bool blocks_are_stable(Arena *arena, const Dfa *dfa, const Blocks *blocks);

#endif
