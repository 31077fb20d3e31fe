// PCRE2 as an independent engine. Its $ also matches before a last newline, so tests use \z.
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include "nfa/simulate.h"

typedef struct Oracle Oracle;

// Texts must be valid UTF-8.
Oracle *oracle_make(Arena *arena, const char *pattern, bool ignore_case);
void oracle_free(Oracle *oracle);

bool oracle_matches(Oracle *oracle, Slice text);
bool oracle_search(Oracle *oracle, Slice text, size_t from, bool longest, Match *match);

#endif
