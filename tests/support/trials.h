// Seeded random patterns with groups: the interpreter against an oracle, and compiled C against
// that.
#ifndef TESTS_SUPPORT_TRIALS_H
#define TESTS_SUPPORT_TRIALS_H

#include "tests/support/samples.h"

typedef struct {
    const char *name;
    PatternKind kind;
    bool posix;         // the oracle is tests/support/posix.h, and not PCRE2
    const char *prefix; // of every pattern
    uint32_t count;     // MINDFA_TRIALS multiplies it
} Trials;

// Each pattern is tried with whole DFAs and with starved ones, and some in each style of C.
void run_trials(Arena *arena, Trials trials);

#endif
