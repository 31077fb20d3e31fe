// Matches each line as a whole. A NUL ends it, for the entrants that need a sentinel.
#include "bench/loops/contract.h"

#include <stdlib.h>

static uint32_t *lengths;
static size_t line_count;

void prepare(char *text, size_t size) {
    lengths = calloc(size + 1, sizeof *lengths);
    for (size_t i = 0; lengths && i < size; i++) {
        if (text[i] == '\n') {
            text[i] = '\0';
            line_count++;
        } else {
            lengths[line_count]++;
        }
    }
    line_count += lengths && lengths[line_count] > 0;
}

uint64_t work(const char *text, size_t size) {
    uint64_t digest = size;
    for (size_t line = 0; line < line_count; text += lengths[line++] + 1) {
        digest = digest * 3 + (uint64_t)re_match(text, lengths[line]);
    }
    return digest;
}
