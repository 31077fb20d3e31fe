// `compile --each`: every rule has what its pattern would have alone.
#include "codegen/emit/c_text.h"
#include "codegen/matcher/matcher.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"
#include "tests/support/shell.h"

// Beside random ones: DFAs that are partly a table, long runs, Unicode classes and a lazy repeat.
static const char *const patterns[] = {
    "[ab]{1,40}(-[^0]*)?", "([ab]{0,36}\\b -?)+",    "[ab]*a[ab]{5}", "(?i)[^c]*cab",
    "(\\pL+) (\\pN)?",     "(\\p{Ll}{1,9})\\p{Sc}?", "(a+?)b??",      "a+(?=b)"};

static void add_program(Arena *arena, Text *program, Text *calls, const char *const *all,
                        uint32_t count, Style style) {
    Text rules = {.arena = arena};
    MatcherOptions options = {
        .title = slice_of("each"),
        .style = style,
        .apis = {[API_MATCH] = true, [API_PREFIX] = true, [API_CAPTURES] = true}};
    for (uint32_t i = 0; i < count; i++) {
        text_printf(&rules, "R%u (?:%s)\n", i, all[i]);
        options.name = arena_printf(arena, "m%u", 100 * style + i + 10);
        text_add_slice(program,
                       matcher_generate(arena, pattern_nfa(arena, all[i], PLAIN), &options).source);
    }
    Input input = file_input(arena, INPUT_RULES, text_slice(&rules), PLAIN);
    input.purpose = PURPOSE_SET;
    options.name = arena_printf(arena, "m%u", style);
    options.is_each = true;
    text_add_slice(program, matcher_generate(arena, nfa_of_text(arena, &input), &options).source);
    for (uint32_t i = 0; i < count; i++) {
        text_printf(
            program,
            "#define E(name) m%u_R%u_##name\n#define L(name) m%u_##name\n#include \"each.inc\"\n",
            style, i, 100 * style + i + 10);
        text_printf(calls,
                    "if (m%u_R%u_differs(*text, strlen(*text))) { printf(\"m%u_R%u on %%s\\n\", "
                    "*text); }\n",
                    style, i, style, i);
    }
}

TEST(each_rule_answers_as_its_pattern_alone) {
    enum { COUNT = 20 };
    Random random = {33};
    const char *all[COUNT];
    for (uint32_t i = 0; i < COUNT; i++) {
        all[i] = i < COUNT_OF(patterns) ? patterns[i]
                                        : random_groups(arena, &random, 3 + i / 2,
                                                        (PatternKind){.looks_around = i % 2});
    }
    Text program = {.arena = arena};
    Text calls = {.arena = arena};
    text_add(&program, "#include <stdio.h>\n#include <string.h>\nstatic int matches;\n");
    add_program(arena, &program, &calls, all, COUNT, STYLE_DEFAULT);
    add_program(arena, &program, &calls, all + 4, 4, STYLE_SMALLEST);
    text_add(&program, "static const char *const texts[] = {\n");
    for (int i = 0; i < 1500; i++) {
        c_add_string(&program,
                     random_string(arena, &random,
                                   i % 2 ? text_pieces
                                         : (const char *[]){"a", "b", "ab", "abbabbab",
                                                            "aaaaaaaaaaaa", " -", "-", NULL},
                                   i % 3 ? 6 : 40));
        text_add(&program, ",\n");
    }
    text_printf(&program,
                "NULL};\nint main(void) { for (const char *const *text = texts; *text; text++) "
                "{\n%s}\nreturn matches < 500; }\n",
                calls.data);
    EXPECT_CONTAINS(program.data, "goto cold");
    enter_folder(arena, "each");
    put_file(arena, "all.c", program.data);
    expect_outcome(
        arena,
        CC " $MINDFA_COVERAGE -I\"$MINDFA_ROOT/tests/codegen/matcher\" all.c -o all && ./all", 0,
        "");
}

TEST(every_function_and_style_compiles_in_one_file) {
    enter_folder(arena, "each_api");
    put_file(arena, "rules",
             "%define D \\d\nA (?<n>{D}+)[^x]*x|a\nskip [ab]+(?=c)\nA_token .*error\n");
    SUCCEED(
        arena,
        "for style in '' --style=table --style=fastest --style=smallest; do mindfa compile -r "
        "rules --each $style "
        "--api match,prefix,search,stream,scan,captures,push,set,first,position,find,replace,seek "
        "-o re.c --header re.h && " CC
        " -include re.h -c re.c || exit; done; grep -q 're_A_GROUP_n = 1' re.h");
}

TEST(rules_do_not_compete_and_those_with_one_name_are_a_union) {
    enter_folder(arena, "each_union");
    put_file(arena, "rules", "WORD \\w+\nSOME if\nBAD (\nSOME (?i)do\n");
    put_file(
        arena, "main.c",
        "#include \"re.h\"\nint main(void) { return !re_WORD_match(\"if\", 2) || "
        "!re_SOME_match(\"if\", 2) ||\n"
        "!re_SOME_match(\"DO\", 2) || re_SOME_match(\"IF\", 2) || re_BAD_match(\"(\", 1); }\n");
    expect_outcome(arena,
                   "mindfa compile -r rules --each --skip-refused -o re.c --header re.h 2>&1 | "
                   "grep -c warning; " CC " main.c re.c && ./a.out",
                   0, "1\n");
}

TEST(rules_share_their_unicode_tables) {
    enter_folder(arena, "each_unicode");
    put_file(arena, "rules", "NAME \\pL{1,30}\nTITLE \\p{Lu}\\p{Ll}{1,20}\nUSER (?u)\\w{3,16}\n");
    expect_outcome(arena,
                   "mindfa compile -r rules --each | grep -c 'static const.*decoder.*symbols\\['",
                   0, "1\n");
}

TEST(mistakes_are_named) {
    enter_folder(arena, "each_mistakes");
    expect_error(arena, "mindfa compile --each a", "takes a rule file (-r)");
    expect_error(arena, "echo 'A a' | mindfa compile -r - --each --main",
                 "--main runs one matcher");
    expect_error(arena,
                 "printf 'A a\\nA_match b' | mindfa compile -r - --each --api match,captures",
                 "the rules A and A_match would both have the name re_A_match_captures");
    expect_error(arena,
                 "printf 'A a\\nB [ab]*a[ab]{12}' | mindfa compile -r - --each --max-states 999",
                 ":2:");
}

SUITE(CASE(each_rule_answers_as_its_pattern_alone),
      CASE(every_function_and_style_compiles_in_one_file),
      CASE(rules_do_not_compete_and_those_with_one_name_are_a_union),
      CASE(rules_share_their_unicode_tables), CASE(mistakes_are_named))
