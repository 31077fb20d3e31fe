// Counting the strings of a language exactly, and drawing them uniformly.
#ifndef ANALYSIS_STRINGS_STRING_COUNTS_H
#define ANALYSIS_STRINGS_STRING_COUNTS_H

#include "analysis/strings/graph.h"

typedef struct StringCounts StringCounts;

// The lengths must be bounded, unless the language is finite. Drawing takes far more memory.
StringCounts *string_counts_make(Arena *arena, const StringGraph *graph, Range lengths,
                                 bool for_drawing);

bool string_counts_is_empty(const StringCounts *self);
void string_counts_add_total(Text *text, const StringCounts *self);

// The letters of a string, which are valid until the next. `seed` changes.
Ids string_counts_draw(StringCounts *self, uint64_t *seed);

#endif
