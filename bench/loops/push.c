// As scan.c, with the text given 4 KB at a time.
#include "bench/loops/contract.h"

uint64_t work(const char *text, size_t size) {
    static uint64_t scanner[1 << 17]; // room for any entrant's
    uint64_t digest = 0;
    size_t at = 0;
    size_t given = 0;
    size_t length = 0;
    re_push_init(scanner);
    for (int rule;
         (rule = re_push_next(scanner, text + at, given - at, given == size, &length)) != 0;
         at += length) {
        if (rule == -2) {
            given += size - given < PIECE_SIZE ? size - given : PIECE_SIZE;
        } else {
            digest = digest * 3 + (uint64_t)rule + length;
        }
    }
    return digest;
}
