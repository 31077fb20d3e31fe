#include "prefilter/rare_bytes.h"

#include "prefilter/comparisons.h"

// For one set. A set that needs more is widened: it passes more places, and is quicker to test.
enum { MAX_COMPARISONS = 4 };

// For each byte of the text.
#define CYCLES_PER_COMPARISON 0.02
// Any one byte is about this common in some kind of text, as # is in Python. That counts against a
// literal with no more to test, beside one that has.
#define LEAST_FOR_ONE 0.003
#define TAKEN 2.0 // in place of a share

// Closes the narrowest gaps until the set is cheap to test. The test may pass too much.
static ByteSet widen(ByteSet set) {
    while (vector_test_cost(&set) > MAX_COMPARISONS) {
        const ByteRanges ranges = byte_set_ranges(&set);
        Range gap = {0, BYTE_COUNT};
        for (uint32_t i = 1; i < ranges.count; i++) {
            const Range next = {ranges.items[i - 1].high, ranges.items[i].low};
            gap = next.high - next.low < gap.high - gap.low ? next : gap;
        }
        byte_set_add_ranges(&set, (Ranges){&gap, 1});
    }
    return set;
}

// Takes the offsets from the rarest on, and tests as many everywhere as make the cost least.
RareBytes rare_bytes_plan(const RequiredLiteral *literal) {
    ByteSet sets[COUNT_OF(literal->bytes)];
    double shares[COUNT_OF(literal->bytes)] = {0};
    for (uint32_t offset = 0; offset < literal->length; offset++) {
        sets[offset] = widen(literal->bytes[offset]);
        shares[offset] =
            byte_set_size(&sets[offset]) < BYTE_COUNT ? byte_set_frequency(&sets[offset]) : TAKEN;
    }
    Estimate estimate = {0, 1};
    RareBytes rare = {.passing = 1, .cost = required_literal_cost(literal, estimate)};
    for (uint32_t comparisons = 0; rare.total < MIN(literal->length, MAX_RARE_BYTES);) {
        uint32_t rarest = 0;
        for (uint32_t offset = 1; offset < literal->length; offset++) {
            rarest = shares[offset] <= shares[rarest] ? offset : rarest;
        }
        comparisons += vector_test_cost(&sets[rarest]);
        if (shares[rarest] == TAKEN) {
            break;
        }
        estimate.passing *= rare.total > 0 ? dependent_share(shares[rarest]) : shares[rarest];
        estimate.cycles = CYCLES_PER_COMPARISON * comparisons;
        rare.items[rare.total++] = (RareByte){(int)rarest - (int)literal->behind, sets[rarest]};
        shares[rarest] = TAKEN;
        const double cost = required_literal_cost(literal, estimate);
        // One byte alone is too often a bad guess, so a second comes along if it is cheap.
        if (cost < rare.cost ||
            (rare.total == 2 && rare.count == 1 && estimate.passing < SELDOM && comparisons <= 2)) {
            rare.cost = cost;
            rare.count = rare.total;
            rare.passing = estimate.passing;
        }
    }
    rare.total = rare.passing < SELDOM ? rare.total : rare.count;
    if (rare.count == 1 && rare.passing < LEAST_FOR_ONE) {
        rare.cost += required_literal_cost(literal, (Estimate){0, LEAST_FOR_ONE - rare.passing});
        rare.passing = LEAST_FOR_ONE;
    }
    return rare;
}
