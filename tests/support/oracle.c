#include "tests/support/oracle.h"

#include "tests/support/harness.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

struct Oracle {
    pcre2_code *code;
    pcre2_match_data *data;
};

Oracle *oracle_make(Arena *arena, const char *pattern, bool ignore_case) {
    const uint32_t options = PCRE2_UTF | PCRE2_ALT_CIRCUMFLEX | PCRE2_NO_AUTO_POSSESS |
                             PCRE2_NO_DOTSTAR_ANCHOR | PCRE2_NO_START_OPTIMIZE |
                             (ignore_case ? PCRE2_CASELESS : 0);
    const bool unicode = strncmp(pattern, "(?u)", 4) == 0;
    pattern += unicode ? 4 : 0;
    int error = 0;
    PCRE2_SIZE offset = 0;
    Oracle *oracle = NEW(arena, Oracle);
    oracle->code = pcre2_compile((PCRE2_SPTR)pattern, PCRE2_ZERO_TERMINATED,
                                 options | (unicode ? PCRE2_UCP : 0), &error, &offset, NULL);
    EXPECT(oracle->code, "PCRE2 refuses %s", pattern);
    oracle->data = pcre2_match_data_create_from_pattern(oracle->code, NULL);
    return oracle;
}

void oracle_use_jit(Oracle *oracle) {
    pcre2_jit_compile(oracle->code, PCRE2_JIT_COMPLETE);
}

void oracle_free(Oracle *oracle) {
    pcre2_match_data_free(oracle->data);
    pcre2_code_free(oracle->code);
}

// Of PCRE2's two algorithms, the one that does not backtrack finds the longest match.
bool oracle_search(Oracle *oracle, Slice text, size_t from, bool longest, Match *match) {
    static int workspace[1 << 20];
    const PCRE2_SPTR subject = (PCRE2_SPTR)text.data;
    const int result =
        longest ? pcre2_dfa_match(oracle->code, subject, text.size, from, 0, oracle->data, NULL,
                                  workspace, COUNT_OF(workspace))
                : pcre2_match(oracle->code, subject, text.size, from, 0, oracle->data, NULL);
    EXPECT(result >= PCRE2_ERROR_NOMATCH, "PCRE2 fails with %d", result);
    const PCRE2_SIZE *span = pcre2_get_ovector_pointer(oracle->data);
    *match = result >= 0 ? (Match){span[0], span[1], span[0]} : (Match){0};
    return result >= 0;
}

bool oracle_matches(Oracle *oracle, Slice text) {
    const int result = pcre2_match(oracle->code, (PCRE2_SPTR)text.data, text.size, 0,
                                   PCRE2_ANCHORED | PCRE2_ENDANCHORED, oracle->data, NULL);
    EXPECT(result >= PCRE2_ERROR_NOMATCH, "PCRE2 fails with %d", result);
    return result >= 0;
}

const char *oracle_groups(Arena *arena, Oracle *oracle, Slice text, size_t from, bool whole) {
    const int result =
        pcre2_match(oracle->code, (PCRE2_SPTR)text.data, text.size, from,
                    whole ? PCRE2_ANCHORED | PCRE2_ENDANCHORED : 0, oracle->data, NULL);
    if (result == PCRE2_ERROR_MATCHLIMIT) {
        return ORACLE_GAVE_UP;
    }
    EXPECT(result >= PCRE2_ERROR_NOMATCH, "PCRE2 fails with %d", result);
    return spans_text(arena, pcre2_get_ovector_pointer(oracle->data),
                      result > 0 ? pcre2_get_ovector_count(oracle->data) : 0);
}
