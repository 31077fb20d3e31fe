// As search.c, by a finder. As find_in_pieces.o it gets 4 KB at a time, and releases them.
#include "bench/loops/contract.h"

#ifndef PIECE
#define PIECE SIZE_MAX
#endif

static uint64_t finder[1 << 17];

uint64_t work(const char *text, size_t size) {
    uint64_t digest = 0;
    size_t start = 0;
    size_t end = 0;
    re_finder_init(finder);
    for (size_t offset = 0, given = 0; given < size; offset += re_finder_release(finder)) {
        given += size - given < PIECE ? size - given : PIECE;
        while (re_find(finder, text + offset, given - offset, given == size, &start, &end) > 0) {
            digest = digest * 3 + 2 * offset + start + end;
        }
    }
    return digest;
}
