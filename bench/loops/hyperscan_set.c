// re_set by Hyperscan, with HS_FLAG_SINGLEMATCH.
#include "bench/loops/contract.h"

#if __has_include(<hs/hs.h>)
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>

static hs_database_t *database;
static hs_scratch_t *scratch;

// Compiling can take a minute, so the database is kept in the file "pattern.hs".
static void compile(void) {
    static unsigned flags[MAX_RULES];
    static unsigned ids[MAX_RULES];
    size_t count = 0;
    const char **rules = read_rules(&count);
    for (unsigned i = 0; i < count; i++) {
        flags[i] = HS_FLAG_SINGLEMATCH | HS_FLAG_ALLOWEMPTY;
        ids[i] = i + 1;
    }
    char *bytes = NULL;
    size_t size = 0;
    FILE *kept = hs_compile_multi(rules, flags, ids, (unsigned)count, HS_MODE_BLOCK, NULL,
                                  &database, &(hs_compile_error_t *){NULL}) == HS_SUCCESS &&
                         hs_serialize_database(database, &bytes, &size) == HS_SUCCESS
                     ? fopen("pattern.hs", "wb")
                     : NULL;
    if (!kept || fwrite(bytes, 1, size, kept) != size || fclose(kept) != 0) {
        exit(1);
    }
}

static void load(void) {
    FILE *kept = fopen("pattern.hs", "rb");
    if (kept) {
        fclose(kept);
    } else {
        compile();
    }
    size_t size = 0;
    const char *bytes = read_whole("pattern.hs", &size);
    if (hs_deserialize_database(bytes, size, &database) != HS_SUCCESS ||
        hs_alloc_scratch(database, &scratch) != HS_SUCCESS) {
        exit(1);
    }
}

static int add_rule(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                    void *next) {
    (void)from, (void)to, (void)flags;
    *(*(int **)next)++ = (int)id;
    return 0;
}

// NOLINTNEXTLINE(readability-non-const-parameter): they are written through `next`
size_t re_set(const char *text, size_t len, int *rules) {
    if (!scratch) {
        load();
    }
    int *next = rules;
    hs_scan(database, text, (unsigned)len, 0, scratch, add_rule, &next);
    return (size_t)(next - rules);
}
#endif
