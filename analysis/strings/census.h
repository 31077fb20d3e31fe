// Counting the strings of a language exactly, and drawing them uniformly.
#ifndef ANALYSIS_STRINGS_CENSUS_H
#define ANALYSIS_STRINGS_CENSUS_H

#include "analysis/strings/graph.h"

typedef struct Census Census;

// The lengths must be bounded, unless the language is finite. Drawing takes far more memory.
Census *census_make(Arena *arena, const StringGraph *graph, Range lengths, bool for_drawing);

bool census_is_empty(const Census *self);
void census_add_total(Text *text, const Census *self);

// The letters of a string, which are valid until the next. `seed` changes.
Ids census_draw(Census *self, uint64_t *seed);

#endif
