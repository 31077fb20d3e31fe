// The rounds of Moore's algorithm, for those who want to see them.
#ifndef MINIMIZE_MOORE_H
#define MINIMIZE_MOORE_H

#include "minimize/minimize.h"

// Fails with PROBLEM_BUDGET after a second or two of work.
extern const Minimizer minimizer_brief_moore;

// In both, blocks are numbered in order of their least states.

// Round 0: the states by label.
Blocks moore_first_round(Arena *arena, const Dfa *dfa);

// The round after `previous`. It is the last if it has no more blocks.
Blocks moore_next_round(Arena *arena, const Dfa *dfa, const Blocks *previous);

typedef struct {
    VECTOR(Blocks) rounds; // each once; without `keep`, only their counts are valid
    bool is_stable;        // false if the rounds were cut short
} MooreHistory;

// All rounds if they are kept; else as many as a second or two of work allows.
MooreHistory moore_history(Arena *arena, const Dfa *dfa, bool keep);

#endif
