// PCRE2 as an independent engine. Its $ also matches before a last newline, so tests use \z.
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include "tests/support/finder.h"

typedef struct Oracle Oracle;

// Texts must be valid UTF-8. A leading (?u) turns on UCP.
Oracle *oracle_make(Arena *arena, const char *pattern, bool ignore_case);
void oracle_use_jit(Oracle *oracle); // for one that is asked about many texts
void oracle_free(Oracle *oracle);

bool oracle_matches(Oracle *oracle, Slice text);
bool oracle_search(Oracle *oracle, Slice text, size_t from, bool longest, Match *match);

// The groups of the first match from there on, or of one of the `whole` text, as spans_text gives
// them.
const char *oracle_groups(Arena *arena, Oracle *oracle, Slice text, size_t from, bool whole);

// What oracle_groups gives if PCRE2 backtracks past its limit.
#define ORACLE_GAVE_UP "too much backtracking"

#endif
