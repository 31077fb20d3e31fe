// What the fuzzers run, and what the tests run again on the inputs that were kept.
#ifndef TESTS_FUZZ_TARGETS_H
#define TESTS_FUZZ_TARGETS_H

#include "base/arena.h"
#include "base/common.h"

typedef struct {
    const char *name;
    void (*run)(Arena *arena, Slice input);
} FuzzTarget;

// Ends with a NULL name.
extern const FuzzTarget fuzz_targets[];

// The target may refuse the input, under small budgets. A wrong answer or a leak fails the test.
// Unless `thorough`, a pattern, rules or a flex file goes only as far as its minimal DFA.
void fuzz_one(const FuzzTarget *target, Slice input, bool thorough);

#endif
