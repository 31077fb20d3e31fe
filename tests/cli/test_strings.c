// The strings command, against trying every string.
#include "dfa/run.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"
#include "tests/support/shell.h"

#include <stdlib.h>

enum { LONGEST = 5 };

// A line for each string of a, b and c that gets this verdict, in order.
static Text brute_force(Arena *arena, const Dfa *dfa, bool verdict, uint32_t *count) {
    Text lines = {.arena = arena};
    for (uint32_t length = 0, total = 1; length <= LONGEST; length++, total *= 3) {
        for (uint32_t number = 0; number < total; number++) {
            char string[LONGEST + 1] = "";
            for (uint32_t i = length, rest = number; i-- > 0; rest /= 3) {
                string[i] = (char)('a' + rest % 3);
            }
            if (dfa_match(dfa, slice_of(string)) == verdict) {
                text_printf(&lines, "%s\n", string);
                ++*count;
            }
        }
    }
    return lines;
}

TEST(lists_and_counts_agree_with_brute_force) {
    enter_folder(arena, "strings");
    Random random = {7};
    for (uint32_t i = 0; i < 100; i++) {
        const char *att = arena_printf(arena, "%s90 90 97\n90 90 98\n90 90 99\n",
                                       random_att(arena, &random, 1 + i % 7, 15));
        put_file(arena, "in", att);
        const Input input = automaton_input(arena, att);
        uint32_t count = 0;
        Text lines =
            brute_force(arena, pipeline_run(arena, &input, STAGE_DFA, NULL).dfa, i % 2, &count);
        const char *command = arena_printf(arena, "mindfa strings -a in --length 0..%d %s", LONGEST,
                                           i % 2 ? "" : "--rejected");
        expect_outcome(arena, arena_printf(arena, "%s --limit 1000", command), count == 0,
                       text_string(&lines));
        expect_outcome(arena, arena_printf(arena, "%s --count", command), count == 0,
                       arena_printf(arena, "%u\n", count));
    }
}

TEST(counts_are_exact_and_lengths_count_characters) {
    expect_outcome(arena, "mindfa strings '[01]*' --count", 0, "infinite\n");
    expect_outcome(arena, "mindfa strings '[01]*' --count --length 100", 0,
                   "1267650600228229401496703205376\n");
    expect_outcome(arena, "mindfa strings '(?s).' --count", 0, "1112064\n");
    expect_outcome(arena, "mindfa strings 'é|ab|\\n' --length 1", 0, "\\n\né\n");
    expect_outcome(arena, "mindfa strings --bytes '(?s).' --count", 0, "256\n");
    expect_outcome(arena, "mindfa strings 'a*' | wc -l", 0, "20\n");
    expect_outcome(arena, "mindfa strings '(aa)*' --length 3", 1, "");
    expect_error(arena, "mindfa strings 'a*' --length 3..2", "--length");
}

// A walk that chose evenly at each step would give aaa half of the time.
TEST(draws_are_uniform_and_follow_the_seed) {
    const char *draw = "mindfa strings 'aaa|b[a-c]{2}' --random --length 3 --limit 10000 --seed";
    const long share = strtol(SUCCEED(arena, "%s 1 | grep -c aaa", draw), NULL, 10);
    assert_in_range(share, 850, 1150);
    assert_string_equal(SUCCEED(arena, "%s 1 | sort -u | wc -l", draw), "10\n");
    assert_string_equal(SUCCEED(arena, "%s 2", draw), SUCCEED(arena, "%s 2", draw));
    assert_string_not_equal(SUCCEED(arena, "%s 2", draw), SUCCEED(arena, "%s 3", draw));
}

SUITE(CASE(lists_and_counts_agree_with_brute_force),
      CASE(counts_are_exact_and_lengths_count_characters),
      CASE(draws_are_uniform_and_follow_the_seed))
