// What `show` writes reads back as the same language, and other tools accept it.
#include "analysis/equivalence.h"
#include "base/file.h"
#include "report/formats/formats.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"
#include "tests/support/shell.h"

#include <stdlib.h>

static Slice written(Arena *arena, const Input *input, Stage stage, FormatWriter *writer) {
    const Pipeline pipeline = pipeline_run(arena, input, stage, NULL);
    const Diagram diagram = diagram_of_stage(arena, input, &pipeline, stage);
    Text output = {.arena = arena};
    writer(&output, &diagram);
    return text_slice(&output);
}

static void check_round_trips(Arena *parent, Input input) {
    static FormatWriter *const writers[] = {write_table, write_att, write_jflap, write_regex};
    for (uint32_t i = 0; i < COUNT_OF(writers) * 3; i++) {
        Arena *arena = arena_child(parent);
        const Slice text = written(arena, &input, STAGE_NFA + i % 3, writers[i / 3]);
        const Input back =
            file_input(arena, writers[i / 3] == write_regex ? INPUT_LINES : INPUT_AUTOMATON, text,
                       input.options);
        const Comparison comparison = compare_inputs(arena, (Input[]){input, back}, NULL);
        EXPECT(comparison.equivalent, "%s\ndiffers on \"%s\" from\n%.3000s",
               input.source->text.data, comparison.witness.data, text.data);
        arena_destroy(arena);
    }
}

TEST(random_patterns_read_back) {
    Random random = {12};
    for (uint32_t round = 0; round < 60; round++) {
        const char *pattern = random_pattern(arena, &random, 1 + round % 5);
        if (!strstr(pattern, "\\pL")) {
            check_round_trips(arena, pattern_input(arena, pattern, round % 3 == 0 ? BYTES : PLAIN));
        }
    }
    check_round_trips(arena, pattern_input(arena, "\\p{Greek}+[\\0-\\x7F]😀|[^\\s\\S]", PLAIN));
    check_round_trips(arena, pattern_input(arena, "(0+\\+\\ε)*(é+ε)", TEXTBOOK));
    check_round_trips(arena, pattern_input(arena, "a∅", TEXTBOOK));
}

TEST(random_automata_read_back) {
    Random random = {13};
    for (uint32_t round = 0; round < 200; round++) {
        check_round_trips(arena, automaton_input(arena, random_att(arena, &random, 1 + round % 6,
                                                                   round % 3 * 10)));
    }
}

static const char awkward[] =
    "state,\"<b>&\"\"\",\\x23,10,\\x65ps,\"a b\",\\x5b0-9],-,\\x00,\\xce\\xb5\n"
    ">=1+1,\"</svg>\",,,,,,,,\\x2ax\n"
    "\"</svg>\",,\"a,b\",\\x2ax,,,,,,\n"
    ">*\"a,b\",,,,=1+1,\\x2d,,,,\n"
    "\\x2ax,,,,,,\"q\"\"\\\\\",,,\n"
    "*\\x2d,,,,,,,\\x2d,=1+1,\n"
    "*\"q\"\"\\\\\",,,,,,,,,\n";

TEST(awkward_names_stay_text) {
    const Input input = automaton_input(arena, awkward);
    check_round_trips(arena, input);
    check_round_trips(arena, automaton_input(arena, "10 25\n>p p q\n*q - -"));
    check_round_trips(arena, automaton_input(arena, "- +\n>p p q\n*q - -"));
    check_round_trips(arena, pattern_input(arena, "[-=_]\\|*|:", PLAIN));
    check_round_trips(arena, pattern_input(arena, "-=*", PLAIN));
    check_round_trips(arena, pattern_input(arena, ">+a", PLAIN));
    enter_folder(arena, "awkward");
    put_file(arena, "table", awkward);
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa show -a table --stage nfa --format dot | dot -Tsvg"),
                    ">&lt;/svg&gt;</text>");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa show -a table --stage nfa --format json"),
                    "\"name\": \"q\\\"\\\\\"");
    expect_outcome(arena,
                   "mindfa explain -a table --html page && grep -c -e '<b>' -e '</svg>' page", 0,
                   "3\n");
    SUCCEED(arena, "mindfa show -a table --format att --write-symbols names >arcs && "
                   "fstcompile --isymbols=names --osymbols=names arcs | fstprint >numbers && "
                   "mindfa equiv -a table -a numbers --symbols names");
}

TEST(mermaid_shows_every_name_or_says_why_not) {
    const Input named = automaton_input(arena, "state,a\n>*direction TB,-\n");
    EXPECT_CONTAINS(written(arena, &named, STAGE_NFA, write_mermaid).data, "\"directio#110; TB\"");
    assert_string_equal(warnings_so_far(), "");
    const Input large = pattern_input(arena, "a{500}", PLAIN);
    written(arena, &large, STAGE_MINIMAL, write_mermaid);
    EXPECT_CONTAINS(warnings_so_far(), "501 edges");
}

TEST(a_regex_is_short) {
    static const char *const cases[][2] = {{"[ab]*a[ab][ab]", "[ab]*a[ab]{2}\n"},
                                           {"(a|b)*abb", "[ab]*abb\n"},
                                           {"ab(ab)*c|abc", "(ab)+c\n"},
                                           {".*é", ".*é\n"},
                                           {"x{20000}", "x{20000}\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Input input = pattern_input(arena, cases[i][0], PLAIN);
        const Slice regex = written(arena, &input, STAGE_MINIMAL, write_regex);
        EXPECT(regex.size <= strlen(cases[i][1]) + 2, "%s gives %s", cases[i][0], regex.data);
    }
}

TEST(minimal_sizes_agree_with_openfst) {
    Random random = {14};
    enter_folder(arena, "openfst");
    for (uint32_t round = 0; round < 30; round++) {
        const char *text = random_att(arena, &random, 4 + round, round % 3 * 5);
        const Input input = automaton_input(arena, text);
        put_file(arena, "given", text);
        file_write(arena, "ours", written(arena, &input, STAGE_MINIMAL, write_att));
        const char *count = SUCCEED(
            arena,
            "fstcompile --acceptor given | fstrmepsilon | fstdeterminize | fstminimize >theirs && "
            "fstcompile ours | fstequivalent - theirs && fstinfo theirs | sed -n 's/^# of "
            "states//p'");
        assert_int_equal(strtol(count, NULL, 10),
                         pipeline_run(arena, &input, STAGE_MINIMAL, NULL).minimal.dfa->state_count);
    }
}

SUITE(CASE(random_patterns_read_back), CASE(random_automata_read_back),
      CASE(awkward_names_stay_text), CASE(mermaid_shows_every_name_or_says_why_not),
      CASE(a_regex_is_short), CASE(minimal_sizes_agree_with_openfst))
