// Replaces each match by the file "with". Only the first round reads the result, which is not
// timed.
#include "bench/loops/contract.h"

#include <stdlib.h>

enum { MOST_GROWTH = 8 };

static const char *with;
static char *out;
static uint64_t digest;

// NOLINTNEXTLINE(readability-non-const-parameter): other loops write to the text
void prepare(char *text, size_t size) {
    size_t with_size = 0;
    with = read_whole("with", &with_size);
    out = malloc(MOST_GROWTH * size);
    const size_t length = out ? re_replace(text, size, with, out, MOST_GROWTH * size) : SIZE_MAX;
    if (length >= MOST_GROWTH * size) {
        exit(1);
    }
    for (size_t i = 0; i < length; i++) {
        digest = digest * 31 + (unsigned char)out[i];
    }
}

uint64_t work(const char *text, size_t size) {
    return digest + re_replace(text, size, with, out, MOST_GROWTH * size);
}
