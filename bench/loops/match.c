// Matches each line as a whole.
#include "bench/loops/contract.h"

static Lines lines;

void prepare(char *text, size_t size) {
    lines = cut_lines(text, size);
}

uint64_t work(const char *text, size_t size) {
    uint64_t digest = size;
    for (size_t line = 0; line < lines.count; text += lines.lengths[line++] + 1) {
        digest = digest * 3 + (uint64_t)re_match(text, lines.lengths[line]);
    }
    return digest;
}
