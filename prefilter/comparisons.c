#include "prefilter/comparisons.h"

enum { CASE_BIT = 0x20 };

static uint32_t cost_of(const Comparisons *comparisons) {
    return comparisons->plain.count + comparisons->caseless.count;
}

static Comparisons comparisons_for(ByteSet set, bool negated) {
    // The second word has the capitals in its low half, and the small letters in its high one.
    const uint64_t capitals = 0x07FFFFFE & set.words[1] & (set.words[1] >> CASE_BIT);
    const ByteSet letters = {{0, capitals << CASE_BIT, 0, 0}};
    ByteSet others = set;
    others.words[1] &= ~(capitals | capitals << CASE_BIT);
    const Comparisons plain = {.plain = byte_set_ranges(&set), .negated = negated};
    const Comparisons folded = {byte_set_ranges(&others), byte_set_ranges(&letters), negated};
    return cost_of(&folded) < cost_of(&plain) ? folded : plain;
}

// A full range cannot be compared in bytes, so the full set is the complement of nothing.
Comparisons cheapest_comparisons(const ByteSet *set) {
    const Comparisons direct = comparisons_for(*set, false);
    const Comparisons inverse = comparisons_for(byte_set_complement(*set), true);
    return cost_of(&inverse) < cost_of(&direct) ? inverse : direct;
}

uint32_t vector_test_cost(const ByteSet *set) {
    const Comparisons comparisons = cheapest_comparisons(set);
    return cost_of(&comparisons);
}
