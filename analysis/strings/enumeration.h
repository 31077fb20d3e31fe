// The strings of a language in order: shortest first, and then by their letters.
#ifndef ANALYSIS_STRINGS_ENUMERATION_H
#define ANALYSIS_STRINGS_ENUMERATION_H

#include "analysis/strings/graph.h"

typedef struct {
    Arena *arena;
    const StringGraph *graph;
    Range lengths; // that are still to come
    Interner sets;
    IdVector accepting;    // by length: the set of states that accept a string of that length
    IdVector predecessors; // by set: the set of states with a step into it
    IdVector path;         // of steps
    IdVector letters;      // of the latest string
    bool has_string;       // of the least of `lengths`, in `letters`
} Enumeration;

Enumeration enumeration_make(Arena *arena, const StringGraph *graph, Range lengths);

// Moves `letters` on to the next string, and returns whether there is one.
bool enumeration_next(Enumeration *self);

#endif
