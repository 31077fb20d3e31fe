// Checks generated C against the interpreters, with many matchers compiled as one program.
#ifndef TESTS_BATCH_H
#define TESTS_BATCH_H

#include "base/interner.h"
#include "codegen/matcher/matcher.h"
#include "tests/support/samples.h"

#define STRICT_WARNINGS "-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wundef -Wcast-qual -Werror"

typedef struct {
    const char *title;
    Slice text;
    uint32_t first_answer;
} Question;

// Start one with batch_make.
typedef struct {
    Arena *arena;
    Text matchers;
    Text table;
    uint32_t matcher_count;
    Interner sources; // without names and comments
    IdVector owners;  // by those: the first matcher that has it
    Text texts;
    const Slice *latest_texts; // the list that `texts` ends with
    size_t latest_offset;
    VECTOR(Question) questions;
    IdVector answers;
} Batch;

Batch batch_make(Arena *arena);

// Generates a matcher, and notes what the interpreters answer on each text. `options` gives the
// title, the functions, the style and the kind of search.
void batch_add(Batch *batch, const Nfa *nfa, MatcherOptions options, const Strings *texts);

// Compiles the batch in the current folder with a command such as "gcc -O2", runs it under
// `runner`, which may be empty, and compares the answers.
void batch_check(const Batch *batch, const char *compiler, const char *runner);

MatcherOptions every_api(const char *title, Style style, bool longest);

#endif
