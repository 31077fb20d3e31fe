// re_search and re_captures by RE2.
#include "bench/loops/contract.h"

#include <re2/re2.h>

static const RE2 &compiled() {
    static const Pattern pattern = read_pattern('|');
    static const RE2 regex(pattern.text, [] {
        RE2::Options options(pattern.is_utf8 ? RE2::DefaultOptions : RE2::Latin1);
        options.set_max_mem(1 << 28);
        return options;
    }());
    return regex;
}

int re_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    re2::StringPiece match;
    if (!compiled().Match(re2::StringPiece(text, len), from, len, RE2::UNANCHORED, &match, 1)) {
        return 0;
    }
    *start = static_cast<size_t>(match.data() - text);
    *end = *start + match.size();
    return 1;
}

int re_captures(const char *text, size_t len, size_t from, size_t *spans) {
    static const size_t count = group_count();
    static re2::StringPiece groups[MAX_SPANS / 2];
    if (!compiled().Match(re2::StringPiece(text, len), from, len, RE2::UNANCHORED, groups,
                          static_cast<int>(count))) {
        return 0;
    }
    for (size_t i = 0; i < count; i++) {
        spans[2 * i] = groups[i].data() ? static_cast<size_t>(groups[i].data() - text) : SIZE_MAX;
        spans[2 * i + 1] = spans[2 * i] + groups[i].size();
    }
    return 1;
}
