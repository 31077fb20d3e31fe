// Testing a vector of bytes for a set, by comparisons.
#ifndef PREFILTER_COMPARISONS_H
#define PREFILTER_COMPARISONS_H

#include "base/byte_set.h"

// A set as comparisons: ranges of the bytes, and ranges of the bytes with their case bit set.
typedef struct {
    ByteRanges plain;
    ByteRanges caseless;
    bool negated;
} Comparisons;

Comparisons cheapest_comparisons(const ByteSet *set);

// How many that takes.
uint32_t vector_test_cost(const ByteSet *set);

#endif
