// Tries every pattern at each word of each line.
#include "bench/loops/contract.h"

static Lines lines;

void prepare(char *text, size_t size) {
    lines = cut_lines(text, size);
}

uint64_t work(const char *text, size_t size) {
    uint64_t digest = size;
    for (size_t line = 0; line < lines.count; text += lines.lengths[line++] + 1) {
        for (size_t at = 0; at < lines.lengths[line]; at++) {
            if (text[at] != ' ' && (at == 0 || text[at - 1] == ' ')) {
                digest = digest * 3 + re_each(text + at, lines.lengths[line] - at);
            }
        }
    }
    return digest;
}
