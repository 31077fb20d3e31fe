#include "bench/loops/contract.h"

uint64_t work(const char *text, size_t size) {
    static uint64_t scanner[1 << 13]; // room for any entrant's
    uint64_t digest = 0;
    size_t start = 0;
    size_t end = 0;
    re_scanner_init(scanner, text, size);
    for (int rule; (rule = re_scan(scanner, &start, &end)) != 0;) {
        digest = digest * 3 + (uint64_t)rule + end - start;
    }
    return digest;
}
