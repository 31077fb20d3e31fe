// re_search by PCRE2's JIT, through its fast path. UTF mode is on only where the pattern needs it.
#include "bench/loops/contract.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdlib.h>

static pcre2_code *code;
static pcre2_match_data *data;

static void compile(void) {
    size_t size = 0;
    const char *pattern = read_whole("pattern", &size);
    int error = 0;
    code = pcre2_compile((PCRE2_SPTR)pattern, size, needs_unicode(pattern) ? PCRE2_UTF : 0, &error,
                         &size, NULL);
    data = pcre2_match_data_create(1, NULL);
    if (!code || pcre2_jit_compile(code, PCRE2_JIT_COMPLETE) != 0) {
        exit(1);
    }
}

int re_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    if (!code) {
        compile();
    }
    if (pcre2_jit_match(code, (PCRE2_SPTR)text, len, from, 0, data, NULL) < 0) {
        return 0;
    }
    *start = pcre2_get_ovector_pointer(data)[0];
    *end = pcre2_get_ovector_pointer(data)[1];
    return 1;
}
