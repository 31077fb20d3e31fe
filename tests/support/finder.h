// The groups that the interpreter finds, as text such as "0-3 1-2 -"; or "-" for no match.
#ifndef TESTS_SUPPORT_FINDER_H
#define TESTS_SUPPORT_FINDER_H

#include "base/text.h"
#include "engine/search.h"

typedef struct {
    Groups groups;
    const Conjunction *conjunction; // for whole texts, or NULL
    Search search;
    TaggedRun searched;
    TaggedRun whole;
    size_t *spans; // of the latest match
} Finder;

Finder finder_make(Arena *arena, const Nfa *nfa, bool longest);
const char *finder_search(Arena *arena, const Finder *finder, Slice text, size_t from);
const char *finder_match(Arena *arena, const Finder *finder, Slice text);

// With no groups, "-".
const char *spans_text(Arena *arena, const size_t *spans, size_t group_count);

// Lets a DFA have so few states that the simulation must do most of the work; or ends that.
void starve_dfas(Arena *arena, bool starves);

#endif
