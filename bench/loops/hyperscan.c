// Hyperscan reports the end of every match, not the successive ones. As in rebar, it finds their
// starts only for the model that needs them, and each line of the pattern is one of its own.
#include "bench/loops/contract.h"

#if __has_include(<hs/hs.h>)
#include <hs/hs.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_PATTERNS = 1 << 12 };

static hs_database_t *database;
static hs_scratch_t *scratch;
static int sums_spans;
static int greps;
static int streams;

// NOLINTNEXTLINE(readability-non-const-parameter): other loops write to the text
void prepare(char *text, size_t size) {
    static const char *patterns[MAX_PATTERNS];
    static unsigned flags[MAX_PATTERNS];
    static unsigned ids[MAX_PATTERNS];
    const Pattern pattern = read_pattern('\n');
    hs_compile_error_t *error = NULL;
    unsigned count = 0;
    (void)text, (void)size;
    sums_spans = model_is("count-spans");
    greps = model_is("grep");
    streams = model_is("pieces");
    for (char *line = strtok(pattern.text, "\n"); line && count < MAX_PATTERNS;
         line = strtok(NULL, "\n"), count++) {
        patterns[count] = line;
        ids[count] = count;
        flags[count] = (pattern.is_utf8 ? HS_FLAG_UTF8 : 0U) |
                       (pattern.has_unicode_classes ? HS_FLAG_UCP : 0U) |
                       (sums_spans ? HS_FLAG_SOM_LEFTMOST : 0U);
    }
    if (hs_compile_multi(patterns, flags, ids, count, streams ? HS_MODE_STREAM : HS_MODE_BLOCK,
                         NULL, &database, &error) != HS_SUCCESS ||
        hs_alloc_scratch(database, &scratch) != HS_SUCCESS) {
        exit(1);
    }
}

static int add_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                     void *total) {
    (void)id, (void)flags;
    *(uint64_t *)total += sums_spans ? to - from : 1;
    return greps;
}

static uint64_t scan(const char *text, size_t size) {
    uint64_t total = 0;
    hs_scan(database, text, (unsigned)size, 0, scratch, add_match, &total);
    return total;
}

static uint64_t scan_pieces(const char *text, size_t size) {
    uint64_t total = 0;
    hs_stream_t *stream = NULL;
    hs_open_stream(database, 0, &stream);
    for (size_t at = 0; at < size; at += PIECE_SIZE) {
        hs_scan_stream(stream, text + at,
                       (unsigned)(size - at < PIECE_SIZE ? size - at : PIECE_SIZE), 0, scratch,
                       add_match, &total);
    }
    hs_close_stream(stream, scratch, add_match, &total);
    return total;
}

uint64_t work(const char *text, size_t size) {
    return greps ? sum_over_lines(text, size, scan) : (streams ? scan_pieces : scan)(text, size);
}
#endif
