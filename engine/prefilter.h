// Running a prefilter.
#ifndef ENGINE_PREFILTER_H
#define ENGINE_PREFILTER_H

#include "prefilter/plan.h"

// Rare bytes are looked up as Teddy's spellings are, so one loop serves both.
typedef struct {
    const Prefilter *plan;
    uint32_t count;
    int offsets[MAX_RARE_BYTES];
    const uint8_t *groups;
    const uint16_t *nodes; // of the plan's first_characters
    const uint8_t *bits;
    size_t behind;
    size_t reach;
} LiteralFinder;

// NULL for a NULL plan.
const LiteralFinder *literal_finder_make(Arena *arena, const Prefilter *plan);

// The first place from there on where the literal may stand, or the size of the text.
size_t literal_finder_next(const LiteralFinder *finder, Slice text, size_t from);

// The earliest place, from `from` on, where a match may start that has its literal at `found`.
size_t literal_finder_back_up(const LiteralFinder *finder, Slice text, size_t from, size_t found);

#endif
