// Comparing searches, and what helps a pattern from one engine to another.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

// Where they differ, `search` must show it on the witness.
TEST(equiv_compares_where_the_first_match_lies) {
    static const struct {
        const char *syntaxes[2];
        const char *patterns[2];
        bool is_same;
    } cases[] = {{{"pcre", "regex"}, {"a$", "a(?=\\n?\\z)"}, true},
                 {{"pcre", "python"}, {"k=\\Kv+", "(?<=k=)v+"}, true},
                 {{"posix", "pcre"}, {"a|ab", "ab?"}, true},
                 {{"posix-basic", "posix"}, {"\\(a+\\)\\{2\\}", "(a\\+){2}"}, true},
                 {{"posix", "pcre"}, {"a|ab", "a|ab"}, false},
                 {{"python", "javascript"}, {"\\d", "\\d"}, false},
                 {{"javascript", "pcre"}, {"#.*", "#.*"}, false},
                 {{"python", "pcre"}, {"(?m)a\\n^", "(?m)a\\n^"}, false},
                 {{"regex", "regex"}, {"a+?", "a+"}, false}};
    enter_folder(arena, "ports");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *const *syntaxes = cases[i].syntaxes;
        const char *const *patterns = cases[i].patterns;
        const char *command =
            arena_printf(arena, "mindfa equiv --search --json --syntax %s,%s '%s' '%s'",
                         syntaxes[0], syntaxes[1], patterns[0], patterns[1]);
        EXPECT(shell(arena, "%s", command).status == !cases[i].is_same, "%s", command);
        if (!cases[i].is_same) {
            SUCCEED(arena,
                    "%s | python3 -c 'import json, sys; "
                    "sys.stdout.buffer.write(json.load(sys.stdin)[\"witness\"].encode())' >text; "
                    "test \"$(mindfa search --syntax %s '%s' text | head -n 1)\" != \"$(mindfa "
                    "search --syntax %s '%s' text | head -n 1)\"",
                    command, syntaxes[0], patterns[0], syntaxes[1], patterns[1]);
        }
    }
}

TEST(a_literal_of_javascript_is_pointed_out) {
    EXPECT_CONTAINS(shell(arena, "mindfa match '/a+/gi' a").errors, "--syntax javascript '(?i)a+'");
    expect_outcome(arena, "mindfa match /usr/g /usr/g 2>&1", 0, "accept\n");
}

TEST(a_name_of_several_groups_is_the_one_that_took_part) {
    EXPECT_CONTAINS(SUCCEED(arena, "echo b | mindfa search --json '(?<n>a)|(?<n>b)'"),
                    "\"named\": {\"n\": \"b\"}");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa compile --api captures '(?<n>a)|(?<n>b)'"),
                    "re_GROUP_n_2 = 2");
}

SUITE(CASE(equiv_compares_where_the_first_match_lies), CASE(a_literal_of_javascript_is_pointed_out),
      CASE(a_name_of_several_groups_is_the_one_that_took_part))
