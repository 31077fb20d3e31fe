// re_set by PCRE2's JIT, rule by rule; or with Hyperscan, that and then PCRE2 on the winner.
#include "bench/loops/contract.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdlib.h>
#include <string.h>

static pcre2_code *codes[MAX_RULES];
static pcre2_match_data *data;
static size_t rule_count;

static void compile(void) {
    const char **rules = read_rules(&rule_count);
    data = pcre2_match_data_create(MAX_SPANS / 2, NULL);
    for (size_t i = 0; i < rule_count; i++) {
        codes[i] = pcre2_compile((PCRE2_SPTR)rules[i], PCRE2_ZERO_TERMINATED, 0, &(int){0},
                                 &(size_t){0}, NULL);
        if (!codes[i] || pcre2_jit_compile(codes[i], PCRE2_JIT_COMPLETE) != 0) {
            exit(1);
        }
    }
}

static int matches(size_t rule, const char *text, size_t len) {
    if (!data) {
        compile();
    }
    const int result = pcre2_jit_match(codes[rule], (PCRE2_SPTR)text, len, 0, 0, data, NULL);
    if (result < PCRE2_ERROR_NOMATCH) {
        exit(1);
    }
    return result;
}

// Hyperscan's takes its place where that is linked too.
__attribute__((weak)) size_t re_set(const char *text, size_t len, int *rules) {
    size_t count = 0;
    for (size_t i = 0; i == 0 || i < rule_count; i++) {
        rules[count] = (int)i + 1;
        count += matches(i, text, len) >= 0;
    }
    return count;
}

int re_first_captures(const char *text, size_t len, size_t *spans) {
    static int rules[MAX_RULES];
    int first = 0;
    for (size_t i = re_set(text, len, rules); i > 0; i--) {
        first = first == 0 || rules[i - 1] < first ? rules[i - 1] : first;
    }
    if (first != 0) {
        const int groups = matches((size_t)first - 1, text, len);
        spans[2] = spans[3] = SIZE_MAX;
        memcpy(spans, pcre2_get_ovector_pointer(data), 2 * (size_t)groups * sizeof *spans);
    }
    return first;
}
