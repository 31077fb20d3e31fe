#include "frontend/encoding.h"
#include "tests/support/harness.h"

static const Dfa *minimal_of(Arena *arena, InputKind kind, Slice content) {
    const Input input = file_input(arena, kind, content, PLAIN);
    return pipeline_run(arena, &input, STAGE_MINIMAL, NULL).minimal.dfa;
}

TEST(files_read_the_same_however_they_were_saved) {
    const Slice variants[] = {
        LITERAL("A é\r\nB 😀\r\n"),
        LITERAL("A é\rB 😀\r"),
        LITERAL("A é\r\r\nB 😀\r"),
        LITERAL("\xEF\xBB\xBF"
                "A é\nB 😀"),
        LITERAL("\n \t\nA é\n\n\nB 😀\n\n"),
        LITERAL("\xFF\xFE"
                "A\0 \0\xE9\0\r\0\n\0B\0 \0\x3D\xD8\0\xDE"),
        LITERAL("\xFE\xFF\0A\0 \0\xE9\0\n\0B\0 \xD8\x3D\xDE\0"),
        LITERAL("A\0 \0\xE9\0\n\0B\0 \0\x3D\xD8\0\xDE\n\0"),
        LITERAL("\xFF\xFE\0\0A\0\0\0 \0\0\0\xE9\0\0\0\n\0\0\0B\0\0\0 \0\0\0\0\xF6\x01\0"),
    };
    for (InputKind kind = INPUT_LINES; kind <= INPUT_RULES; kind++) {
        const Dfa *clean = minimal_of(arena, kind, slice_of("A é\nB 😀\n"));
        for (size_t i = 0; i < COUNT_OF(variants); i++) {
            EXPECT(dfas_identical(minimal_of(arena, kind, variants[i]), clean),
                   "variant %zu differs", i);
        }
    }
}

TEST(a_legacy_code_page_is_named_with_its_line) {
    const Diagnostic failure =
        input_failure(arena, file_input(arena, INPUT_LINES, slice_of("tea\r\ncaf\xE9\r\n"), PLAIN));
    assert_string_equal(failure.file, "test");
    assert_int_equal(failure.line, 2);
    assert_int_equal(failure.column, 4);
    EXPECT_CONTAINS(failure.message, "legacy code page");
    assert_true(input_matches(arena, file_input(arena, INPUT_LINES, slice_of("caf\xE9\n"), BYTES),
                              slice_of("caf\xE9")));
}

static void decode_damaged(Arena *arena, void *data) {
    source_decode(arena, "test", *(Slice *)data);
}

TEST(damaged_utf16_is_refused) {
    Slice content = LITERAL("\xFF\xFE"
                            "a\0\n\0\x3D\xD8"
                            "b\0");
    assert_false(attempt(arena, decode_damaged, &content));
    assert_int_equal(arena_context(arena)->failure.line, 2);
    EXPECT_CONTAINS(arena_context(arena)->failure.message, "UTF-16");
}

TEST(lines_are_a_union_and_keep_their_own_flags_and_blanks) {
    const Input input = file_input(arena, INPUT_LINES, slice_of("(?i)a\nb \n#c\n"), PLAIN);
    assert_true(input_matches(arena, input, slice_of("A")));
    assert_true(input_matches(arena, input, slice_of("b ")));
    EXPECT_CONTAINS(warnings_so_far(), "2:2: blanks at the end");
    assert_true(input_matches(arena, input, slice_of("#c")));
    assert_false(input_matches(arena, input, slice_of("B ")));
    const Input literals =
        file_input(arena, INPUT_LINES, slice_of("a.(\n"),
                   (PatternOptions){.dialect = DIALECT_LITERAL, .ignore_case = true});
    assert_true(input_matches(arena, literals, slice_of("A.(")));
    assert_false(input_matches(arena, literals, slice_of("ab(")));
    assert_false(
        input_matches(arena, file_input(arena, INPUT_LINES, slice_of("\n"), PLAIN), slice_of("")));
}

TEST(rule_lines_drop_comments_and_unquoted_blanks) {
    const Input input = file_input(arena, INPUT_RULES,
                                   slice_of("# note\n  A\t a b  \n  # note\nB #\\ \nC c"), PLAIN);
    const RuleSet *rules = input_rules(arena, &input);
    static const char *const expected[][2] = {{"A", "a b"}, {"B", "#\\ "}, {"C", "c"}};
    assert_int_equal(rules->rules.count, COUNT_OF(expected));
    for (uint32_t i = 0; i < COUNT_OF(expected); i++) {
        assert_string_equal(rules->rules.items[i].name, expected[i][0]);
        assert_true(
            slice_equals(source_slice(input.source, rules->rules.items[i].span), expected[i][1]));
    }
}

TEST(rule_errors_carry_line_and_column) {
    static const char *const cases[][2] = {
        {"A a\nB  b(\n", "2:6: expected ')'"},    {"A a\n\nB\n", "3:2: expected a pattern"},
        {"A a\nB \n", "2:2: expected a pattern"}, {"[a-z]+ A\n", "1:1: expected a rule name"},
        {"# none\n", "0:0: test holds no rule"},  {"A a\\\nB b", "1:4: expected a character after"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Diagnostic failure =
            input_failure(arena, file_input(arena, INPUT_RULES, slice_of(cases[i][0]), PLAIN));
        EXPECT_CONTAINS(
            arena_printf(arena, "%u:%u: %s", failure.line, failure.column, failure.message),
            cases[i][1]);
    }
}

SUITE(CASE(files_read_the_same_however_they_were_saved),
      CASE(a_legacy_code_page_is_named_with_its_line), CASE(damaged_utf16_is_refused),
      CASE(lines_are_a_union_and_keep_their_own_flags_and_blanks),
      CASE(rule_lines_drop_comments_and_unquoted_blanks), CASE(rule_errors_carry_line_and_column))
