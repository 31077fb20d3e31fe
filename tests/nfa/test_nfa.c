#include "dfa/run.h"
#include "nfa/transform.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"

#include <unictype.h>
#include <unistr.h>

TEST(the_construction_has_the_textbook_counts) {
    const Pipeline pipeline = pattern_pipeline(arena, "(a|b)*abb", PLAIN);
    assert_int_equal(pipeline.nfa->state_count, 11);
    assert_int_equal(pipeline.dfa->state_count, 5);
    assert_int_equal(pipeline.minimal.dfa->state_count, 4);
}

TEST(a_unicode_class_is_minimal_and_holds_exactly_its_characters) {
    const Pipeline pipeline = pattern_pipeline(arena, "\\pL", PLAIN);
    assert_int_equal(pipeline.nfa->state_count, pipeline.minimal.dfa->state_count);
    for (uint32_t character = 0; character <= MAX_CHARACTER; character++) {
        uint8_t bytes[4];
        const int size = u8_uctomb(bytes, character, sizeof bytes);
        if (size > 0) {
            assert_int_equal(
                dfa_match(pipeline.minimal.dfa, (Slice){(const char *)bytes, (size_t)size}),
                uc_is_general_category(character, UC_LETTER));
        }
    }
}

TEST(any_character_means_valid_utf8) {
    static const char *const bytes[] = {"\x7F", "\x80", "\x8F", "\x90", "\x9F", "\xA0",
                                        "\xBF", "\xC1", "\xC2", "\xDF", "\xE0", "\xE1",
                                        "\xED", "\xF0", "\xF1", "\xF4", "\xF5", NULL};
    const Dfa *dfa = pattern_pipeline(arena, "(?s).*", PLAIN).minimal.dfa;
    const Strings texts = all_strings(arena, bytes, 4);
    for (uint32_t i = 0; i < texts.count; i++) {
        assert_int_equal(dfa_match(dfa, texts.items[i]),
                         !u8_check((const uint8_t *)texts.items[i].data, texts.items[i].size));
    }
}

TEST(reversal_mirrors_the_pattern_and_its_assertions) {
    const Nfa *reversed = nfa_reverse(arena, pattern_nfa(arena, "(?m)^ab*\\b(c|-d)$", PLAIN));
    const Nfa *mirrored = pattern_nfa(arena, "(?m)^(c|d-)\\bb*a$", PLAIN);
    assert_true(dfas_identical(minimal_dfa(arena, reversed, TOKEN_OPTIONS, NULL),
                               minimal_dfa(arena, mirrored, TOKEN_OPTIONS, NULL)));
}

TEST(nested_repeats_are_refused_before_they_are_built) {
    const Diagnostic failure =
        input_failure(arena, pattern_input(arena, "x((a{1000}){1000}){1000}y", PLAIN));
    assert_int_equal(failure.problem, PROBLEM_BUDGET);
    assert_int_equal(failure.column, 2);
    EXPECT_CONTAINS(failure.message, "--max-memory");
}

SUITE(CASE(the_construction_has_the_textbook_counts),
      CASE(a_unicode_class_is_minimal_and_holds_exactly_its_characters),
      CASE(any_character_means_valid_utf8), CASE(reversal_mirrors_the_pattern_and_its_assertions),
      CASE(nested_repeats_are_refused_before_they_are_built))
