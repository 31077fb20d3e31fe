// Counts the ends of matches, which is Hyperscan's fastest mode: it does not find where they start.
#include "bench/loops/contract.h"

#if __has_include(<hs/hs.h>)
#include <hs/hs.h>
#include <stdlib.h>

static hs_database_t *database;
static hs_scratch_t *scratch;

// NOLINTNEXTLINE(readability-non-const-parameter): other loops write to the text
void prepare(char *text, size_t size) {
    const char *pattern = read_whole("pattern", &size);
    hs_compile_error_t *error = NULL;
    (void)text;
    if (hs_compile(pattern, needs_unicode(pattern) ? HS_FLAG_UTF8 : 0, HS_MODE_BLOCK, NULL,
                   &database, &error) != HS_SUCCESS ||
        hs_alloc_scratch(database, &scratch) != HS_SUCCESS) {
        exit(1);
    }
}

static int count(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                 void *total) {
    (void)id, (void)from, (void)to, (void)flags;
    ++*(uint64_t *)total;
    return 0;
}

uint64_t work(const char *text, size_t size) {
    uint64_t total = 0;
    hs_scan(database, text, (unsigned)size, 0, scratch, count, &total);
    return total;
}
#endif
