// re_search by RE2.
#include "bench/loops/contract.h"

#include <re2/re2.h>

int re_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    static size_t size;
    static const RE2 pattern(read_whole("pattern", &size));
    re2::StringPiece match;
    if (!pattern.Match(re2::StringPiece(text, len), from, len, RE2::UNANCHORED, &match, 1)) {
        return 0;
    }
    *start = static_cast<size_t>(match.data() - text);
    *end = *start + match.size();
    return 1;
}
