// Finding a required literal that has many spellings, by byte shuffles: AVX2, chosen at run time,
// or NEON.
#ifndef PREFILTER_TEDDY_H
#define PREFILTER_TEDDY_H

#include "prefilter/required_literals.h"

// The offsets to choose from, and the most that are chosen: each rules out more places, and takes
// two shuffles a vector.
enum { TEDDY_REACH = 10, MAX_TEDDY_OFFSETS = 5, GROUP_COUNT = 8, NIBBLE_VALUES = 16 };

// What some spellings have at each offset: a bit for each value of the low and of the high nibble.
typedef struct {
    uint16_t nibbles[TEDDY_REACH][2];
} SpellingGroup;

typedef struct {
    uint32_t offsets[MAX_TEDDY_OFFSETS];
    uint32_t size;
    SpellingGroup groups[GROUP_COUNT];
    double cost;
} Teddy;

const Teddy *teddy_plan(Arena *arena, const Nfa *nfa, const RequiredLiteral *literal);

// For each offset and each of its two nibbles, 16 entries: the groups that allow each value.
Ids teddy_table(Arena *arena, const Teddy *teddy);

#endif
