#include "engine/search.h"
#include "tests/support/batch.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

typedef struct {
    const char *pattern;
    const char *text;
    const char *matches; // each successive one
} SearchCase;

static const SearchCase first_cases[] = {
    // An earlier start wins over an earlier end.
    {".ott|t", "a hott", "2..6 "},
    {"abcd|c", "abcd abc", "0..4 7..8 "},
    {"\\w+ing|n", "singing", "0..7 "},
    // An optional prefix is taken, and a false start is given up.
    {"([0-9]+-)?[0-9]{1,2}-[0-9]{2}", "123-45-67", "0..9 "},
    {"(a+-)?a-b", "aaa-b", "2..5 "},
    {"aab", "aaab", "1..4 "},
    // Anchors bind within their alternative, and see the text before `from`.
    {"^#|!$", "a#b!c", ""},
    {"^#|!$", "#!!", "0..1 2..3 "},
    {"^a", "aa", "0..1 "},
    {"(?m)^a$", "a\nab\na", "0..1 5..6 "},
    {"\\ba", "aa a", "0..1 3..4 "},
    // Empty matches, which never split a character.
    {"(|)", "q", "0..0 1..1 "},
    {"a*", "éa€", "0..0 2..3 3..3 6..6 "},
    {"", "\x80\xC3", "0..0 1..1 2..2 "},
    {"\\B", "aéa€€", "7..7 10..10 "},
    // Case is folded in ranges, and before negation.
    {"(?i:[X-b])+", "y_Ac", "0..3 "},
    {"(?i:[^q])", "Qqr", "2..3 "},
    {"(?i)[^A-Z]", "aſ1", "3..4 "},
    // Bytes above 127.
    {"[ñö]", "ñ", "0..2 "},
    {"[^ñ]+", "ñö\xFFo", "2..4 5..6 "},
    // Preference.
    {"a|ab", "ab", "0..1 "},
    {"<.+?>", "<a><b>", "0..3 3..6 "},
    {"(?U)a+b+?", "aabb", "0..4 "},
    {"(?U)a+", "aa", "0..1 1..2 "},
    {"(|a)*", "a", "0..0 1..1 "},
};

static const SearchCase longest_cases[] = {
    {"a|ab", "ab", "0..2 "},
    {"<.+?>", "<a><b>", "0..6 "},
    {"ab|bcdef", "abcdef", "0..2 "},
    {"(|a)*", "a", "0..1 1..1 "},
};

static void check_case(Arena *arena, Batch *batch, const SearchCase *example, bool longest) {
    const Nfa *nfa = pattern_nfa(arena, example->pattern, PLAIN);
    const Search search =
        search_make(arena, search_plan_make(arena, nfa, (SearchOptions){.longest = longest}));
    Text found = {.arena = arena};
    Match match;
    for (size_t from = 0; search_find(&search, slice_of(example->text), from, &match);
         from = match.end + (match.start == match.end)) {
        text_printf(&found, "%zu..%zu ", match.start, match.end);
    }
    EXPECT(strcmp(text_string(&found), example->matches) == 0, "%s on %s gives %s",
           example->pattern, example->text, text_string(&found));
    Strings texts = {0};
    PUSH(arena, &texts, slice_of(example->text));
    batch_add(batch, nfa,
              (MatcherOptions){.title = slice_of(example->pattern),
                               .apis = {[API_SEARCH] = true},
                               .longest = longest},
              &texts);
}

TEST(known_searches_in_the_interpreter_and_in_c) {
    Batch batch = batch_make(arena);
    for (size_t i = 0; i < COUNT_OF(first_cases); i++) {
        check_case(arena, &batch, &first_cases[i], false);
    }
    for (size_t i = 0; i < COUNT_OF(longest_cases); i++) {
        check_case(arena, &batch, &longest_cases[i], true);
    }
    enter_folder(arena, "known_searches");
    batch_check(&batch, "cc -fsigned-char $MINDFA_SANITIZE", "");
    batch_check(&batch, "cc -funsigned-char $MINDFA_SANITIZE", "");
}

TEST(a_blow_up_in_any_of_the_dfas_leads_to_simulation) {
    static const char *const patterns[] = {"a[ab]{30}c", "c[ab]{30}a[ab]*", "[ab]*a[ab]{30}"};
    const Slice text = slice_of("-cbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbabbbbbbbbbbbbbbbbbbbbbbbbbbbbbbc");
    static const Match expected[] = {{32, 64, 32}, {1, 63, 1}, {2, 63, 2}};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const Search search =
            search_make(arena, search_plan_make(arena, pattern_nfa(arena, patterns[i], PLAIN),
                                                (SearchOptions){.longest = false}));
        Match match;
        assert_null(search.plan.forward);
        assert_true(search_find(&search, text, 0, &match));
        assert_memory_equal(&match, &expected[i], sizeof match);
    }
}

SUITE(CASE(known_searches_in_the_interpreter_and_in_c),
      CASE(a_blow_up_in_any_of_the_dfas_leads_to_simulation))
