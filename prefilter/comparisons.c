#include "prefilter/comparisons.h"

enum { CASE_BIT = 0x20 };

static uint32_t cost_of(const Comparisons *comparisons) {
    return comparisons->plain.count + comparisons->caseless.count;
}

static Comparisons comparisons_for(ByteSet set, bool negated) {
    ByteSet letters = {0};
    ByteSet others = {0};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const bool letter = (byte | CASE_BIT) >= 'a' && (byte | CASE_BIT) <= 'z';
        if (byte_set_has(&set, byte) && letter && byte_set_has(&set, byte ^ CASE_BIT)) {
            byte_set_add(&letters, byte | CASE_BIT);
        } else if (byte_set_has(&set, byte)) {
            byte_set_add(&others, byte);
        }
    }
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
