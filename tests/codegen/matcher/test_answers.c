// Generated C gives the interpreters' answers, which other suites check against PCRE2.
#include "base/file.h"
#include "engine/search.h"
#include "tests/support/batch.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"
#include "tests/support/shell.h"

// clang builds sanitized code in half of gcc's time, and so each compiler sees every case.
#define COMPILER                                                                         \
    "$([ -n \"$MINDFA_SANITIZE\" ] && echo clang || echo gcc) -std=c99 " STRICT_WARNINGS \
    " $MINDFA_SANITIZE $MINDFA_COVERAGE"

static Strings random_texts(Arena *arena, Random *random, const char *const *pieces, uint32_t count,
                            uint32_t max_length) {
    Strings texts = {0};
    while (texts.count < count) {
        PUSH(arena, &texts, random_string(arena, random, pieces, texts.count % 2 ? max_length : 6));
    }
    return texts;
}

TEST(every_small_regex) {
    const Strings patterns = all_patterns(arena, (const char *[]){"a", "b", "[^a]", "()", NULL}, 4);
    const Strings texts = all_strings(arena, (const char *[]){"a", "b", "é", NULL}, 5);
    Batch batch = batch_make(arena);
    for (uint32_t i = 0; i < patterns.count; i++) {
        const MatcherOptions options = {.title = patterns.items[i],
                                        .apis = {[API_MATCH] = true},
                                        .style = i % 4 == 3 ? STYLE_SMALLEST : STYLE_DEFAULT};
        batch_add(&batch, pattern_nfa(arena, patterns.items[i].data, PLAIN), options, &texts);
    }
    enter_folder(arena, "every_small_regex");
    batch_check(&batch, COMPILER, "");
}

TEST(random_regexes_in_every_style) {
    Random random = {7};
    const Strings texts = random_texts(arena, &random, text_pieces, 200, 120);
    Batch batch = batch_make(arena);
    for (uint32_t round = 0; round < 150;) {
        const char *pattern = random_pattern(arena, &random, 1 + round % 5);
        if (!strstr(pattern, "\\pL")) { // too slow to compile so many times
            const Nfa *nfa = pattern_nfa(arena, pattern, round % 3 == 0 ? BYTES : PLAIN);
            batch_add(&batch, nfa, every_api(pattern, STYLE_SWITCH + round % 4, round / 4 % 2),
                      &texts);
            round++;
        }
    }
    enter_folder(arena, "random_regexes");
    batch_check(&batch, COMPILER, "");
}

TEST(random_rule_sets) {
    Random random = {8};
    static const char *const pieces[] = {"a", "b", "c", "a", " ", "é", "\n", NULL};
    Strings texts = random_texts(arena, &random, pieces, 100, 600);
    for (int i = 0; i < 6; i++) {
        const Slice long_text = random_string(arena, &random, pieces, 30000);
        PUSH(arena, &texts, long_text);
    }
    Batch batch = batch_make(arena);
    for (uint32_t round = 0; round < 90;) {
        Text rules = {.arena = arena};
        text_add(&rules,
                 random_choice(&random, (const char *[]){"", "FAR [ab]*c-\n",
                                                         "FAR (aaa)*b\nALSO a[^b]*b\\b\n", NULL}));
        for (int rule = 0; rule < 3; rule++) {
            text_printf(&rules, "R%d (%s)\n", rule, random_pattern(arena, &random, 2));
        }
        const Input input =
            file_input(arena, INPUT_RULES, text_slice(&rules), round / 4 % 2 ? BYTES : PLAIN);
        if (!strstr(rules.data, "\\pL")) {
            const MatcherOptions options = {.title = text_slice(&rules),
                                            .apis = {[API_SCAN] = true},
                                            .style = STYLE_SWITCH + round++ % 4};
            batch_add(&batch, nfa_of_text(arena, &input), options, &texts);
        }
    }
    enter_folder(arena, "random_rule_sets");
    batch_check(&batch, COMPILER, "");
}

TEST(simulated_searches) {
    Random random = {9};
    const Strings texts = random_texts(arena, &random, text_pieces, 100, 400);
    Batch batch = batch_make(arena);
    arena_context(arena)->limits.max_states = 1; // so that no DFA fits
    for (uint32_t round = 0; round < 100; round++) {
        const char *pattern = random_pattern(arena, &random, 1 + round % 5);
        const MatcherOptions options = {
            .title = slice_of(pattern), .apis = {[API_SEARCH] = true}, .longest = round % 2};
        batch_add(&batch, pattern_nfa(arena, pattern, PLAIN), options, &texts);
    }
    EXPECT_CONTAINS(batch.matchers.data, "_pike_run(&pike");
    enter_folder(arena, "simulated_searches");
    batch_check(&batch, COMPILER, "");
}

TEST(searches_for_many_words) {
    static const char *const letters[] = {"a", "b", "c", "d", "A", "é", "ж", " ", NULL};
    Random random = {17};
    const Strings texts = random_texts(arena, &random, letters, 40, 6000);
    Batch batch = batch_make(arena);
    for (uint32_t round = 0; round < 40; round++) {
        Text pattern = {.arena = arena};
        text_add(&pattern,
                 random_choice(&random, (const char *[]){"(", "(?i:", "\\b(", "[ab]*(", NULL}));
        for (uint32_t word = 0; word <= round; word++) {
            text_printf(&pattern, "%s%s%s", random_choice(&random, letters),
                        random_string(arena, &random, letters, 6).data, word < round ? "c|" : ")");
        }
        const MatcherOptions options = {.title = text_slice(&pattern),
                                        .apis = {[API_SEARCH] = true},
                                        .style = STYLE_FASTEST,
                                        .longest = round % 2};
        batch_add(&batch, pattern_nfa(arena, pattern.data, PLAIN), options, &texts);
    }
    EXPECT_CONTAINS(batch.matchers.data, "_start_leap");
    enter_folder(arena, "many_words");
    batch_check(&batch, COMPILER, "");
}

static void expect_matches_of_pcre2(Arena *arena, const Search *search, const char *pattern,
                                    const Strings *texts) {
    Oracle *oracle = oracle_make(arena, pattern, false);
    for (const Slice *text = texts->items; text < texts->items + texts->count; text++) {
        Match expected = {0};
        for (bool exists = true; exists;) {
            Match actual = {0};
            const bool found = search_find(search, *text, expected.end, &actual);
            exists = oracle_search(oracle, *text, expected.end, false, &expected);
            EXPECT(found == exists && (!exists || memcmp(&actual, &expected, sizeof actual) == 0),
                   "%s differs from PCRE2 on \"%s\"", pattern, text->data);
        }
    }
    oracle_free(oracle);
}

TEST(searches_for_a_large_class_in_many_scripts) {
    static const char *const patterns[] = {"\\p{Lu}\\p{Ll}+", "\\p{P}",         "\\p{Nd}+",
                                           "\\p{Mn}",         "\\p{sc=Han}{2}", "(?<=ж)\\p{S}",
                                           "\\p{sc=Greek}|x+"};
    static const char *const pieces[] = {"a",
                                         "X",
                                         "x",
                                         "7",
                                         ",",
                                         "ж",
                                         "Ж",
                                         "Ω",
                                         "٣",
                                         "क",
                                         "ं",
                                         "३",
                                         "中",
                                         "。",
                                         "€",
                                         "ᾩ",
                                         "𝐀",
                                         "𠀀",
                                         "😀",
                                         "\xE0",
                                         "\xAF",
                                         "\xED\xA0\x80",
                                         "\xE0\x81\x81",
                                         NULL};
    enum { INVALID_PIECES = 4 };
    const char *valid[COUNT_OF(pieces)] = {0};
    memcpy(valid, pieces, sizeof pieces - (INVALID_PIECES + 1) * sizeof *pieces);
    Random random = {19};
    const Strings texts = random_texts(arena, &random, pieces, 80, 200);
    const Strings valid_texts = random_texts(arena, &random, valid, 80, 200);
    Batch batch = batch_make(arena);
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const Nfa *nfa = pattern_nfa(arena, patterns[i], PLAIN);
        const Search search = search_make(arena, search_plan_make(arena, nfa, (SearchOptions){0}));
        assert_non_null(search.plan.prefilters.start->first_characters);
        expect_matches_of_pcre2(arena, &search, patterns[i], &valid_texts);
        batch_add(&batch, nfa,
                  (MatcherOptions){.title = slice_of(patterns[i]), .apis = {[API_SEARCH] = true}},
                  &texts);
    }
    enter_folder(arena, "large_classes");
    batch_check(&batch, COMPILER, "");
    batch_check(&batch, COMPILER " -DMINDFA_NO_VECTORS", "");
}

TEST(repeats_of_a_large_class_make_small_code) {
    static const char *const patterns[] = {"(?=.*a)\\pL{3,40}", "(?u)\\w{2,30}?-|\\d{3}",
                                           "^[\\p{L} ]{1,60}$"};
    Random random = {20};
    const Strings texts = random_texts(
        arena, &random, (const char *[]){"a", "é", "本", "𝐀", "a", "1", " ", "-", "\xC3", NULL},
        300, 70);
    Batch batch = batch_make(arena);
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const MatcherOptions options = {
            .title = slice_of(patterns[i]),
            .apis = {[API_MATCH] = true, [API_PREFIX] = true, [API_SCAN] = true},
            .style = i == 1 ? STYLE_TABLE : STYLE_DEFAULT};
        batch_add(&batch, pattern_nfa(arena, patterns[i], PLAIN), options, &texts);
    }
    assert_in_range(batch.matchers.size, 1, 700000);
    enter_folder(arena, "large_repeats");
    batch_check(&batch, COMPILER, "");
}

static void add_rules(Batch *batch, const char *rules, MatcherOptions options,
                      const Strings *texts) {
    const Input input = file_input(batch->arena, INPUT_RULES, slice_of(rules), PLAIN);
    options.title = slice_of(rules);
    options.apis[API_SCAN] = true;
    batch_add(batch, nfa_of_text(batch->arena, &input), options, texts);
}

// tests/codegen/reached.py shows what would go untested without each of these.
TEST(paths_that_random_patterns_miss) {
    Random random = {22};
    Strings texts =
        random_texts(arena, &random, (const char *[]){"a", "b", "c", "q", " ", NULL}, 40, 9000);
    PUSH(arena, &texts, slice_of(arena_printf(arena, "%9000sc", "")));
    Batch batch = batch_make(arena);
    Text many = {.arena = arena};
    Text groups = {.arena = arena};
    for (uint32_t i = 0; i < 200; i++) {
        text_printf(&many, "R%u %c{%u}\n", i, "abcq"[i % 4], 1 + i / 4);
        text_add(&groups, "([ab]?)");
    }
    add_rules(&batch, many.data, (MatcherOptions){.style = STYLE_FASTEST}, &texts);
    add_rules(&batch, "PAIR (a)(b)?\nC c\n", (MatcherOptions){.apis[API_CAPTURES] = true}, &texts);
    add_rules(&batch, "AHEAD [ ](?= *c)\nANY .\n", (MatcherOptions){0}, &texts);
    batch_add(&batch, pattern_nfa(arena, "a[abc ]{1,5}qc", PLAIN),
              (MatcherOptions){
                  .title = slice_of("idle"), .apis[API_SEARCH] = true, .style = STYLE_SWITCH},
              &texts);
    starve_dfas(arena, true);
    batch_add(&batch, pattern_nfa(arena, arena_printf(arena, "q%sq", groups.data), PLAIN),
              (MatcherOptions){.title = slice_of("many tags"), .apis[API_CAPTURES] = true},
              &(Strings){&LITERAL("qabbaq qq"), 1, 1});
    enter_folder(arena, "rare_paths");
    batch_check(&batch, COMPILER, "");
}

TEST(a_large_fallback_leaves_direct_code_to_the_attempts) {
    static const char regex[] =
        "(?:[\"'\\\\\\d+-]|nan|infinity|true|false|null|undefined|symbol|math)+;?[\\s~!-]*.*=.*";
    Random random = {23};
    const Strings texts =
        random_texts(arena, &random, (const char *[]){"nan", "1", "=", "x", "\n", NULL}, 20, 200);
    Batch batch = batch_make(arena);
    batch_add(&batch, pattern_nfa(arena, regex, (PatternOptions){.bytes = true}),
              (MatcherOptions){.title = slice_of("fallback"), .apis[API_SEARCH] = true}, &texts);
    EXPECT_CONTAINS(batch.matchers.data, "_forward_next[");
    assert_null(strstr(batch.matchers.data, "_anchored_cells["));
    enter_folder(arena, "fallback");
    batch_check(&batch, COMPILER, "");
}

TEST(a_dictionary_becomes_a_packed_table) {
    const Text words = file_read(arena, "/usr/share/dict/american-english");
    const Input input = file_input(arena, INPUT_LINES, text_slice(&words),
                                   (PatternOptions){.dialect = DIALECT_LITERAL});
    Strings texts = {0};
    Slice rest = text_slice(&words);
    for (Slice word; slice_next_line(&rest, &word);) {
        PUSH(arena, &texts, texts.count % 2 ? word : slice_from(word, 1));
    }
    Batch batch = batch_make(arena);
    batch_add(&batch, nfa_of_text(arena, &input),
              (MatcherOptions){.title = slice_of("words"), .apis = {[API_MATCH] = true}}, &texts);
    for (uint32_t i = 1; i < texts.count; i += 2) {
        assert_int_equal(batch.answers.items[batch.questions.items[i].first_answer], 1);
    }
    EXPECT_CONTAINS(warnings_so_far(), "became a table");
    assert_in_range(batch.matchers.size, 100000, 2000000);
    enter_folder(arena, "dictionary");
    batch_check(&batch, COMPILER, "");
}

SUITE(CASE(every_small_regex), CASE(random_regexes_in_every_style), CASE(random_rule_sets),
      CASE(simulated_searches), CASE(paths_that_random_patterns_miss),
      CASE(searches_for_many_words), CASE(searches_for_a_large_class_in_many_scripts),
      CASE(repeats_of_a_large_class_make_small_code),
      CASE(a_large_fallback_leaves_direct_code_to_the_attempts),
      CASE(a_dictionary_becomes_a_packed_table))
