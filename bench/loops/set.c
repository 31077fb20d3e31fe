// Which rules match in each line, or under the model "whole" in all of the text.
#include "bench/loops/contract.h"

static int is_whole;

// NOLINTNEXTLINE(readability-non-const-parameter): other loops write to the text
void prepare(char *text, size_t size) {
    (void)text, (void)size;
    is_whole = model_is("whole");
}

// The peers give the rules in any order.
static uint64_t classify(const char *text, size_t size) {
    static int rules[MAX_RULES];
    uint64_t digest = 0;
    for (size_t i = re_set(text, size, rules); i > 0; i--) {
        digest += (uint64_t)rules[i - 1] * (uint64_t)rules[i - 1] * (size + 1);
    }
    return digest;
}

uint64_t work(const char *text, size_t size) {
    return is_whole ? classify(text, size) : sum_over_lines(text, size, classify);
}
