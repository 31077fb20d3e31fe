// Generated C is clean and right under each compiler, language and vector unit, and at every
// length of text. The driver puts guard pages around each one.
#include "tests/support/batch.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <stdlib.h>

// Between them these take every path of the generator.
static const char *const patterns[] = {
    "a*",
    "[^\\n]*b",
    "\\w+\\b -?",
    "(?s).*",
    "[ac-eg-ik-moq-suwy0-2468]+",
    "[\\x00-\\x60]*a+",
    "[^\\s\\S]",
    "",
    "ab",
    "(?i)[a-c]+-",
    "(?m)^a+$",
    "[ab]*a[ab]b",
    "é+|€",
    "b[^ ]{14}a",
    "\\Ba",
    "abab|b-a|0a0|cab|a b",
    "[abc]*a[abc]{3}",
    "(?i)éa|€b|cé|a0b",
};

// A run of each length up to past four vectors, ended in various ways; and mixtures.
static Strings boundary_texts(Arena *arena) {
    static const char *const endings[] = {"", "b", " -", "é", "\nab", "\xFF", NULL};
    Random random = {10};
    Strings texts = {0};
    Text run = {.arena = arena};
    for (; run.size <= 140; text_add(&run, "a")) {
        for (const char *const *ending = endings; *ending; ending++) {
            PUSH(arena, &texts, slice_of(arena_printf(arena, "%s%s", text_string(&run), *ending)));
        }
        PUSH(arena, &texts,
             slice_of(arena_printf(arena, "%*sab%.*s", (int)run.size, "", (int)run.size % 37,
                                   text_string(&run))));
        PUSH(arena, &texts, random_string(arena, &random, text_pieces, 300));
        PUSH(arena, &texts, random_string(arena, &random, (const char *[]){"a", "b", NULL}, 300));
    }
    // Long enough for several blocks of lanes, and for a prefilter to be given a rest.
    for (int i = 0; i < 4; i++) {
        Text mixture = {.arena = arena};
        while (mixture.size < 13000) {
            text_add_slice(&mixture,
                           random_string(arena, &random,
                                         i % 2 ? text_pieces : (const char *[]){"a", "b", NULL},
                                         40));
        }
        PUSH(arena, &texts, text_slice(&mixture));
    }
    return texts;
}

static Batch batch_of_all_kinds(Arena *arena) {
    const Strings texts = boundary_texts(arena);
    Batch batch = batch_make(arena);
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const Nfa *nfa =
            pattern_nfa(arena, patterns[i],
                        strstr(patterns[i], "(?s)") || strstr(patterns[i], "{14}") ? BYTES : PLAIN);
        batch_add(&batch, nfa, every_api(patterns[i], STYLE_SWITCH, false), &texts);
        batch_add(&batch, nfa,
                  every_api(patterns[i], i % 4 == 2 ? STYLE_TABLE : STYLE_FASTEST, true), &texts);
        if (i % 5 == 2) {
            batch_add(&batch, nfa, every_api(patterns[i], STYLE_SMALLEST, false), &texts);
        }
    }
    static const char *const with_groups[] = {"(a+)(b| -)?", "(?u)(\\w{2,9})\\b",
                                              "(?<=a)(b+)(?=.*-)", "(\\p{Sc})a?", "(\\p{P})"};
    for (size_t i = 0; i < COUNT_OF(with_groups); i++) {
        const MatcherOptions options = {.title = slice_of(with_groups[i]),
                                        .apis = {[API_CAPTURES] = true},
                                        .style = STYLE_FASTEST};
        batch_add(&batch, pattern_nfa(arena, with_groups[i], PLAIN), options, &texts);
    }
    const Slice lexer = slice_of("A a\nB b\nAB ab\nBA ba\nAA aa\nBB bb\nABA aba\nLONG a{8}b?\nNAME "
                                 "[a-c]+\nBLANK [ ]+\nDASH --?\n");
    const Input input = file_input(arena, INPUT_RULES, lexer, PLAIN);
    batch_add(&batch, nfa_of_text(arena, &input),
              (MatcherOptions){.title = lexer, .apis[API_SCAN] = true}, &texts);
    static const char *const techniques[] = {"_masks_cut",     "_skip_0(",    "_stride(",
                                             "_lanes_fill",    "_start_leap", "_inner_leap",
                                             "_wide_groups(m", "_sift(&m"};
    for (size_t i = 0; i < COUNT_OF(techniques); i++) {
        EXPECT_CONTAINS(batch.matchers.data, techniques[i]);
    }
    return batch;
}

// Every build takes the same batch, which outlives the tests.
static void check_with(Arena *arena, const char *compiler, const char *runner) {
    static Context context;
    static Batch batch;
    static int builds;
    if (!batch.arena) {
        context.limits = DEFAULT_LIMITS;
        batch = batch_of_all_kinds(arena_create(&context));
    }
    enter_folder(arena, arena_printf(arena, "portability_%d", builds++));
    batch_check(&batch, arena_printf(arena, "%s " STRICT_WARNINGS, compiler), runner);
}

TEST(gcc_with_signed_char) {
    check_with(arena, "gcc -std=c99 -O2 -fsigned-char $MINDFA_SANITIZE", "");
}

TEST(clang_with_unsigned_char) {
    check_with(arena, "clang -std=c99 -O2 -funsigned-char", "");
}

TEST(plain_c) {
    check_with(arena, "gcc -std=c99 -funsigned-char -DMINDFA_NO_VECTORS $MINDFA_COVERAGE", "");
}

TEST(as_cxx) {
    check_with(arena, "g++ -x c++ -std=c++11", "");
    check_with(arena, "clang++ -x c++ -std=c++20", "");
}

#if defined(__x86_64__)
TEST(avx2) {
    check_with(arena, "gcc -std=c99 -mavx2 $MINDFA_COVERAGE",
               __builtin_cpu_supports("avx2") ? "" : "qemu-x86_64 -cpu max");
}

TEST(without_avx2_at_run_time) {
    check_with(arena, "gcc -std=c99", "qemu-x86_64 -cpu Nehalem");
}

TEST(neon) {
    check_with(arena, "aarch64-linux-gnu-gcc -std=c99 -O1 -static", "qemu-aarch64");
    EXPECT_CONTAINS(
        SUCCEED(arena,
                "aarch64-linux-gnu-objdump -d driver | sed -n '/<m0_match>:/,/^$/p' | grep shrn"),
        "shrn");
}

TEST(big_endian) {
    check_with(arena, "s390x-linux-gnu-gcc -DSWAP_BYTES -std=c99 -O1 -static", "qemu-s390x");
}

TEST(with_32_bits) {
    check_with(arena, "i686-linux-gnu-gcc -std=c99 -O1 -msse2 -static", "qemu-i386");
}

#endif

// Some of gcc's warnings come only from its optimizer, and from tables that are nearly empty.
TEST(small_files_are_quiet_when_optimized) {
    static const char *const inputs[] = {
        "error --api first,captures", "'a(?=b)(c|\\w+)\\b' --api push",
        "'(a)[^x]*x|a' --api find,captures,replace --main", "'a[^x]*x|a' --api find,replace"};
    enter_folder(arena, "optimized");
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        SUCCEED(arena, "mindfa compile %s -o re.c && gcc -O2 " STRICT_WARNINGS " -c re.c",
                inputs[i]);
    }
}

// A processor can have any feature without another, so each file asks for all that it builds for.
TEST(dispatch_asks_for_every_feature_that_code_is_built_for) {
    const char *lists[2];
    static const char *const calls[] = {"target", "__builtin_cpu_supports"};
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        lists[i] = SUCCEED(
            arena,
            "cd \"$MINDFA_ROOT\" && grep -rEo '%s(__)? *\\(\"[^\"]*' runtime codegen engine | "
            "awk -F '[:\",]' '{ for (i = 3; i <= NF; i++) print $1, $i }' | sort -u",
            calls[i]);
    }
    EXPECT_CONTAINS(lists[0], "avx512bw");
    assert_string_equal(lists[0], lists[1]);
}

// Only the first build takes the sanitizers, so a run under them has no use for the others.
int main(void) {
    const struct CMUnitTest sanitized[] = {CASE(gcc_with_signed_char)};
    const struct CMUnitTest others[] = {
        CASE(clang_with_unsigned_char),
        CASE(plain_c),
        CASE(as_cxx),
        CASE(dispatch_asks_for_every_feature_that_code_is_built_for),
        CASE(small_files_are_quiet_when_optimized),
#if defined(__x86_64__)
        CASE(avx2),
        CASE(without_avx2_at_run_time),
        CASE(neon),
#endif
    };
#if defined(__x86_64__)
    const struct CMUnitTest distant[] = {CASE(big_endian), CASE(with_32_bits)};
    if (getenv("MINDFA_DISTANT_MACHINES")) { // `make test-machines` has their compilers
        return cmocka_run_group_tests(distant, NULL, NULL);
    }
#endif
    const char *sanitizers = getenv("MINDFA_SANITIZE");
    return cmocka_run_group_tests(sanitized, NULL, NULL) +
           (sanitizers && *sanitizers ? 0 : cmocka_run_group_tests(others, NULL, NULL));
}
