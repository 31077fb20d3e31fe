// rebar's models count, count-spans and grep.
#include "bench/loops/contract.h"

static int sums_spans;
static int greps;

// NOLINTNEXTLINE(readability-non-const-parameter): other loops write to the text
void prepare(char *text, size_t size) {
    (void)text, (void)size;
    sums_spans = model_is("count-spans");
    greps = model_is("grep");
}

static uint64_t has_match(const char *line, size_t size) {
    size_t start = 0;
    size_t end = 0;
    return (uint64_t)re_search(line, size, 0, &start, &end);
}

uint64_t work(const char *text, size_t size) {
    if (greps) {
        return sum_over_lines(text, size, has_match);
    }
    uint64_t total = 0;
    size_t start = 0;
    size_t end = 0;
    for (size_t from = 0; from <= size && re_search(text, size, from, &start, &end);
         from = end + (start == end)) {
        total += sums_spans ? end - start : 1;
    }
    return total;
}
