// The rounds of Moore's algorithm, for those who want to see them.
#ifndef MINIMIZE_MOORE_H
#define MINIMIZE_MOORE_H

#include "minimize/minimize.h"

// Fails with PROBLEM_BUDGET after a second or two of work.
extern const Minimizer minimizer_brief_moore;

// Round 0 has the states by label. Blocks are numbered in order of their least states.
typedef struct {
    VECTOR(Blocks) rounds; // each once; without `keep`, only their counts are valid
    bool is_stable;        // false if the rounds were cut short
} MooreHistory;

// All rounds if they are kept; else as many as a second or two of work allows.
MooreHistory moore_history(Arena *arena, const Dfa *dfa, bool keep);

#endif
