// The functions of the contract by PCRE2's JIT, through its fast path. UTF mode is on only where
// the pattern needs it.
#include "bench/loops/contract.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdlib.h>
#include <string.h>

static pcre2_code *code;
static pcre2_match_data *data;
static pcre2_match_context *context;
static size_t span_count;

static void compile(uint32_t options, int with_groups) {
    const Pattern pattern = read_pattern('|');
    int error = 0;
    size_t offset = 0;
    options |= (pattern.is_utf8 ? PCRE2_UTF : 0) | (pattern.has_unicode_classes ? PCRE2_UCP : 0);
    code = pcre2_compile((PCRE2_SPTR)pattern.text, PCRE2_ZERO_TERMINATED, options, &error, &offset,
                         NULL);
    span_count = with_groups ? 2 * group_count() : 2;
    data = pcre2_match_data_create((uint32_t)span_count / 2, NULL);
    context = pcre2_match_context_create(NULL);
    pcre2_jit_stack_assign(context, NULL, pcre2_jit_stack_create(1 << 15, 1 << 24, NULL));
    if (!code || pcre2_jit_compile(code, PCRE2_JIT_COMPLETE) != 0) {
        exit(1);
    }
}

// An error, such as a limit on backtracking, is no answer.
static int is_match(int result) {
    if (result < PCRE2_ERROR_NOMATCH) {
        exit(1);
    }
    return result >= 0;
}

static int find(const char *text, size_t len, size_t from, size_t *spans) {
    const int found =
        is_match(pcre2_jit_match(code, (PCRE2_SPTR)text, len, from, 0, data, context));
    if (found) {
        memcpy(spans, pcre2_get_ovector_pointer(data), span_count * sizeof *spans);
    }
    return found;
}

int re_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    if (!code) {
        compile(0, 0);
    }
    if (!is_match(pcre2_jit_match(code, (PCRE2_SPTR)text, len, from, 0, data, context))) {
        return 0;
    }
    *start = pcre2_get_ovector_pointer(data)[0];
    *end = pcre2_get_ovector_pointer(data)[1];
    return 1;
}

int re_captures(const char *text, size_t len, size_t from, size_t *spans) {
    if (!code) {
        compile(0, 1);
    }
    return find(text, len, from, spans);
}

// The JIT cannot anchor the end, so the first match must be the whole text.
int re_match_captures(const char *text, size_t len, size_t *spans) {
    if (!code) {
        compile(PCRE2_ANCHORED, 1);
    }
    return find(text, len, 0, spans) && spans[1] == len;
}

size_t re_replace(const char *text, size_t len, const char *with, char *out, size_t room) {
    const uint32_t options =
        PCRE2_SUBSTITUTE_GLOBAL | PCRE2_SUBSTITUTE_UNSET_EMPTY | PCRE2_NO_UTF_CHECK;
    if (!code) {
        compile(0, 1);
    }
    return pcre2_substitute(code, (PCRE2_SPTR)text, len, 0, options, data, context,
                            (PCRE2_SPTR)with, PCRE2_ZERO_TERMINATED, (PCRE2_UCHAR *)out, &room) >= 0
               ? room
               : SIZE_MAX;
}
