// The smallest style, and what every style leaves out. The suites for answers run that style too.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

TEST(every_style_compiles_for_an_avr_and_a_cortex_m0) {
    enter_folder(arena, "boards");
    SUCCEED(arena, "sh \"$MINDFA_ROOT/tests/codegen/boards/boards.sh\" compile");
}

TEST(tables_are_read_anywhere_in_the_flash_of_an_avr) {
    enter_folder(arena, "far_flash");
    SUCCEED(arena, "sh \"$MINDFA_ROOT/tests/codegen/boards/far_flash.sh\"");
}

TEST(an_avr_with_64_kb_reads_by_plain_pointers) {
    enter_folder(arena, "near_flash");
    SUCCEED(arena, "mindfa compile --style smallest --api search 'ERROR|OK' -o re.c");
    assert_non_null(strstr(SUCCEED(arena, "avr-gcc -mmcu=atmega1284p -Os -S re.c -o -"), "hh8("));
    assert_null(strstr(SUCCEED(arena, "avr-gcc -mmcu=atmega644p -Os -S re.c -o -"), "hh8("));
}

TEST(the_smallest_style_is_advised_only_where_it_fits) {
    static const struct {
        const char *input;
        const char *chip;
        bool fits;
    } cases[] = {{"'(a|b)*a(a|b){10}'", "atmega328p", true},
                 {"'(a|b)*a(a|b){10}'", "atmega48", false},   // too little flash
                 {"'(a|b)*a(a|b){12}'", "atmega2560", false}, // too many states
                 {"--api search,captures '(a|b)*a((a|b){200})c'", "atmega328p", false},
                 {"--api captures '(?u)(\\w+)@(\\w+)\\.com'", "atmega2560", true},
                 {"--api captures '(?u)(\\w+)@(\\w+)\\.com'", "atmega328p", false}}; // the stack
    enter_folder(arena, "advice");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(
            SUCCEED(arena,
                    "mindfa compile %s -o re.c && ! avr-gcc -mmcu=%s -fsyntax-only re.c 2>&1",
                    cases[i].input, cases[i].chip),
            cases[i].fits ? "this AVR has; try --style smallest\"" : "this AVR has\"");
        SUCCEED(arena,
                "mindfa compile %s --style smallest -o re.c && echo 'int main(void) {}' >main.c && "
                "%s avr-gcc -mmcu=%s -Os re.c main.c -o avr",
                cases[i].input, cases[i].fits ? "" : "!", cases[i].chip);
    }
}

TEST(the_smallest_style_stops_at_6000_states) {
    enter_folder(arena, "most_states");
    assert_string_equal(SUCCEED(arena, "mindfa compile --style smallest 'a{5999}' -o re.c 2>&1"),
                        "");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa compile --style smallest 'a{6000}' -o re.c 2>&1"),
                    "in the table style");
}

TEST(a_small_matcher_is_short_and_plain) {
    enter_folder(arena, "short");
    const char *code = SUCCEED(
        arena, "mindfa compile --style smallest '(?i)at\\+(cmgs|cmgr|csq|creg|cops|cpin)=\\d+'");
    assert_true(slice_count(slice_of(code), "\n") < 100);
    assert_null(strstr(code, "__attribute__"));
    assert_null(strstr(code, "__builtin"));
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa compile --style smallest --bytes "
                                   "'[0-9]{20}' --verbose -o re.c 2>&1"),
                    "the tables take 44 bytes, and a call at most");
    EXPECT_CONTAINS(
        SUCCEED(arena,
                "mindfa compile --style smallest --api search '(a|b)*a(a|b){30}' -o re.c 2>&1"),
        "search needs more than a small automaton here");
}

// A name that occurs once is defined and never used.
TEST(a_file_has_only_what_it_uses) {
    static const char *const inputs[] = {
        "'(a|b)*abb'", "--api search,captures '(\\w+)@(?=.*x)'", "--api scan,push 'a*b|c'",
        "--api set --style fastest 'ab+c'", "--api search,stream --style smallest 'a+b'"};
    enter_folder(arena, "pruned");
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        SUCCEED(arena,
                "mindfa compile %s -o re.c && test -z \"$(grep -Eio 'mdfa_\\w+' re.c | sort | uniq "
                "-u | "
                "while read -r name; do grep -E \"^(#define|typedef|static|MDFA_).*\\b$name\\b\" "
                "re.c; done)\"",
                inputs[i]);
    }
    const char *code = SUCCEED(arena, "mindfa compile '(a|b)*abb' | tee re.c");
    EXPECT_CONTAINS(code, "state_3: /* \"abb\" */");
    EXPECT_CONTAINS(
        SUCCEED(arena,
                "sed -n \"$(sed -n 's/.*_whole from line \\([0-9]*\\).*/\\1/p' re.c)p\" re.c"),
        "static int mdfa_re_whole(");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa compile --api captures '(x\\*/)+(y)'"),
                    "/* \"x*\\/\" */");
}

TEST(a_unicode_class_is_in_the_file_once) {
    static const char *const inputs[] = {"--api search '(?u)(\\w+)@(\\w+)\\.com'",
                                         "'(?u)(\\w+)@(\\w+)\\.com'",
                                         "--api search '(\\pL)(?:b|\\w)[^a][ab]'"};
    enter_folder(arena, "unicode");
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        SUCCEED(arena,
                "mindfa compile %s -o re.c && cc -c re.c && test $(size re.o | awk 'NR == 2 { "
                "print $4 }') -lt 60000",
                inputs[i]);
    }
}

// Each run reads to the end of the text, which takes hours if that is done anew.
TEST(the_smallest_style_stays_linear) {
    static const char *const ways[] = {"search", "scan", "push", "set"};
    enter_folder(arena, "linear");
    put_file(arena, "rules", "FAR a[aé]*b\nONE c\n");
    SUCCEED(arena, "yes aé | head -n 300000 | tr -d '\\n' >text; printf c >>text");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        EXPECT_CONTAINS(
            SUCCEED(arena,
                    "mindfa compile -r rules --api %s --style smallest --main -o re.c && " CC
                    " re.c && "
                    "ulimit -t 100 && ./a.out text | tail -n 1",
                    ways[i]),
            i < 3 ? "900000\t900001\tc" : "ONE");
    }
}

// Failed runs pile up on this text: a token's tail, an unmatched start, and strings that never end.
TEST(a_scanner_has_room_for_its_failed_runs_and_little_more) {
    enter_folder(arena, "failures");
    put_file(arena, "rules",
             "NAME \\pL+\nSTRING \"[^\"]*\"\nONE 1(1{7}2)?\nFAR 1{3}(13)*4\nNONE 5{9}6\n");
    SUCCEED(arena, "yes 'é111111111131313555555555555€1111' | head -n 50 | sed '3s/^/\"/' >text; "
                   "mindfa scan -r rules text >expected; test $? = 1");
    for (int pushes = 0; pushes < 2; pushes++) {
        SUCCEED(arena,
                "mindfa compile -r rules --api %s --style smallest --main -o re.c && " CC
                " -fsanitize=bounds -fsanitize-undefined-trap-on-error re.c && ./a.out text | cmp "
                "- expected",
                pushes ? "push" : "scan");
    }
    assert_in_range(slice_number(slice_trim(slice_of(
                        SUCCEED(arena, "sed -n 's/.* failures.2..\\([0-9]*\\).;/\\1/p' re.c")))),
                    10, 50);
}

SUITE(CASE(a_scanner_has_room_for_its_failed_runs_and_little_more),
      CASE(every_style_compiles_for_an_avr_and_a_cortex_m0),
      CASE(tables_are_read_anywhere_in_the_flash_of_an_avr),
      CASE(an_avr_with_64_kb_reads_by_plain_pointers),
      CASE(the_smallest_style_is_advised_only_where_it_fits),
      CASE(the_smallest_style_stops_at_6000_states), CASE(a_small_matcher_is_short_and_plain),
      CASE(a_file_has_only_what_it_uses), CASE(a_unicode_class_is_in_the_file_once),
      CASE(the_smallest_style_stays_linear))
