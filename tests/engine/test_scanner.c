#include "dfa/run.h"
#include "dfa/shape.h"
#include "engine/scanner.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

static const Dfa *rules_dfa(Arena *arena, const char *rules) {
    const Input input = file_input(arena, INPUT_RULES, slice_of(rules), PLAIN);
    return minimal_dfa(arena, nfa_of_text(arena, &input), TOKEN_OPTIONS, NULL);
}

TEST(the_longest_match_wins_and_then_the_earlier_rule) {
    static const char *const cases[][3] = {
        {"A <\nB <=>", "<=<", "1:< 0:= 1:< "},
        {"A 0\nB 1\nC [01]*h", "101", "2:1 1:0 2:1 "},
        {"COMMENT /\\*.*?\\*/\nX x", "/*a*/x/*b*/", "1:/*a*/ 2:x 1:/*b*/ "},
        {"A <.+?>\nB <a><", "<a><b><b>", "2:<a>< 0:b 0:> 1:<b> "},
        {"A if\nB [a-z]+", "if", "1:if "},
        {"A if\nB [a-z]+", "iffy", "2:iffy "},
        {"A a*",
         "aé\xFF"
         "a",
         "1:a 0:é 0:\xFF 1:a "},
        {"A (?m)^#\nB a\\b\nC (?s).", "#a#\n#aa", "1:# 2:a 3:# 3:\n 1:# 3:a 2:a "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Scanner scanner = scanner_make(arena, rules_dfa(arena, cases[i][0]), slice_of(cases[i][1]));
        Text tokens = {.arena = arena};
        for (Token token; scanner_next(&scanner, &token);) {
            text_printf(&tokens, "%u:%.*s ", token.rule,
                        SLICE_ARGUMENTS(slice_between(scanner.text, token.start, token.end)));
        }
        assert_string_equal(tokens.data, cases[i][2]);
    }
}

TEST(remembering_failures_changes_no_token) {
    Random random = {4};
    for (int round = 0; round < 400; round++) {
        Arena *scratch = arena_child(arena);
        Text rules = {.arena = scratch};
        for (int rule = 0; rule < 3; rule++) {
            text_printf(&rules, "R%d (%s)\n", rule, random_pattern(scratch, &random, 3));
        }
        const Dfa *dfa = rules_dfa(scratch, rules.data);
        const Slice text = random_string(scratch, &random, text_pieces, 200);
        Scanner scanner = scanner_make(scratch, dfa, text);
        for (Token token; scanner_next(&scanner, &token);) {
            Run run = run_begin(scanner.table, text, token.start);
            run_forward(scanner.table, text, &run, SIZE_MAX);
            const LastMatch last = run.last;
            const bool matched = last.verdict != 0 && last.position > token.start;
            EXPECT(matched ? token.rule == last.verdict && token.end == last.position
                           : token.rule == 0,
                   "%s at %zu", rules.data, token.start);
        }
        arena_destroy(scratch);
    }
}

TEST(steps_grow_linearly_where_plain_scanning_is_quadratic) {
    static const char *const rules[] = {"A a*b\nB a", "A a*b", "A (aaa)*b\nB (aa)*c\nC a",
                                        "A a+\\b-?\\B\nB a"};
    enum { SIZE = 20000 };
    const Slice text = {memset(arena_allocate(arena, SIZE, 1), 'a', SIZE), SIZE};
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        Scanner scanner = scanner_make(arena, rules_dfa(arena, rules[i]), text);
        for (Token token; scanner_next(&scanner, &token);) {
            assert_int_equal(token.end - token.start, 1);
        }
        assert_in_range(scanner.steps, SIZE, 100 * SIZE);
    }
}

TEST(only_a_cycle_without_a_match_can_overrun) {
    assert_true(dfa_can_overrun(arena, rules_dfa(arena, "A a*b\nB a")));
    assert_true(dfa_can_overrun(arena, rules_dfa(arena, "A a+$")));
    assert_false(dfa_can_overrun(arena, rules_dfa(arena, "A [0-9]+(\\.[0-9]+)*\nB \\pL+\nC <=>")));
}

SUITE(CASE(the_longest_match_wins_and_then_the_earlier_rule),
      CASE(remembering_failures_changes_no_token),
      CASE(steps_grow_linearly_where_plain_scanning_is_quadratic),
      CASE(only_a_cycle_without_a_match_can_overrun))
