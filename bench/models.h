// Searches in the models of rebar, a public benchmark, beside the engines that need a library.
#ifndef BENCH_MODELS_H
#define BENCH_MODELS_H

#include "base/arena.h"

typedef struct {
    const char *title;
    const char *model;   // count, count-spans, count-captures, grep or grep-captures
    const char *pattern; // as in a MatchCase; over bytes unless it starts with (?u)
    const char *text;
    const char *count;           // the right one; NULL to take PCRE2's
    const char *hyperscan_count; // NULL if it does not run; "" if its count is not known
} ModelCase;

// The cases end with a NULL title.
void model_table(Arena *arena, const char *heading, const ModelCase *cases, const char *syntax);

#endif
