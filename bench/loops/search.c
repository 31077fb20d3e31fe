#include "bench/loops/contract.h"

// No pattern here matches the empty string.
uint64_t work(const char *text, size_t size) {
    uint64_t digest = 0;
    size_t start = 0;
    size_t end = 0;
    while (re_search(text, size, end, &start, &end)) {
        digest = digest * 3 + start + end;
    }
    return digest;
}
