// Running a prefilter.
#ifndef ENGINE_PREFILTER_H
#define ENGINE_PREFILTER_H

#include "prefilter/plan.h"
#include "runtime/sets.h"

// Rare bytes are looked up as Teddy's spellings are, so one loop serves both.
typedef struct {
    const Prefilter *plan;
    uint32_t count;
    int offsets[MAX_RARE_BYTES];
    const uint8_t *groups;
    mdfa_first_characters first_characters;
    ptrdiff_t behind;
    ptrdiff_t reach;
    size_t longest_approach;
} LiteralFinder;

// NULL for a NULL plan.
const LiteralFinder *literal_finder_make(Arena *arena, const Prefilter *plan);

// Skips the text in which no match starts, and has nothing more to say before `resume`. A NULL
// finder lets every place pass.
mdfa_cursor literal_finder_skip(const LiteralFinder *finder, mdfa_cursor text, mdfa_cursor p,
                                mdfa_cursor end, mdfa_cursor *resume);

#endif
