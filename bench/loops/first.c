// The earliest rule that matches in each line, with its first groups.
#include "bench/loops/contract.h"

static uint64_t classify(const char *text, size_t size) {
    static size_t spans[MAX_SPANS];
    const int rule = re_first_captures(text, size, spans);
    return rule != 0 ? (uint64_t)rule * 1000 + spans[0] + 3 * spans[1] + 5 * spans[2] + 7 * spans[3]
                     : 0;
}

uint64_t work(const char *text, size_t size) {
    return sum_over_lines(text, size, classify);
}
