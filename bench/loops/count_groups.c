// rebar's models count-captures and grep-captures.
#include "bench/loops/contract.h"

static size_t groups;
static int greps;

// NOLINTNEXTLINE(readability-non-const-parameter): other loops write to the text
void prepare(char *text, size_t size) {
    (void)text, (void)size;
    groups = group_count();
    greps = model_is("grep-captures");
}

static uint64_t count_groups(const char *text, size_t size) {
    size_t spans[MAX_SPANS];
    uint64_t total = 0;
    for (size_t from = 0; from <= size && re_captures(text, size, from, spans);
         from = spans[1] + (spans[0] == spans[1])) {
        for (size_t group = 0; group < groups; group++) {
            total += spans[2 * group] != SIZE_MAX;
        }
    }
    return total;
}

uint64_t work(const char *text, size_t size) {
    return greps ? sum_over_lines(text, size, count_groups) : count_groups(text, size);
}
