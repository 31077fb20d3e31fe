// Patterns that several sections use.
#ifndef BENCH_PATTERNS_H
#define BENCH_PATTERNS_H

#include "base/arena.h"

typedef struct {
    const char *title;
    const char *pattern; // or, after a '<', the file of a pattern a line
    const char *text;    // a file with a string on each line
} MatchCase;

// These end with a NULL title.
extern const MatchCase real_patterns[];
extern const MatchCase plain_searches[];

// The name of each file in rules/, and of its text; then NULL.
extern const char *const scanners[][2];

// Writes the case's pattern to the file "pattern".
void put_pattern(Arena *arena, const MatchCase *example);

// Writes the file "groups" for that one.
void put_group_count(Arena *arena, bool bytes);

#endif
