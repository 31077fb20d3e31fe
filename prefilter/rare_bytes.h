// Finding a required literal by comparing the bytes at its rarest offsets, with the vectors of any
// machine.
#ifndef PREFILTER_RARE_BYTES_H
#define PREFILTER_RARE_BYTES_H

#include "prefilter/required_literals.h"

// Each one rules out more places, and is one more load for every vector that gets so far.
enum { MAX_RARE_BYTES = 10 };

typedef struct {
    int offset; // from the literal's beginning, or before it for what a match looks behind at
    ByteSet bytes;
} RareByte;

// The first `count` are tested everywhere. The others are tested where a vector has a place that
// passes those, which keeps the search fast on text in which they are not rare at all.
typedef struct {
    RareByte items[MAX_RARE_BYTES];
    uint32_t count;
    uint32_t total;
    double passing;
    double cost;
} RareBytes;

RareBytes rare_bytes_plan(const RequiredLiteral *literal);

#endif
