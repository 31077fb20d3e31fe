// Time and memory on large texts. Quadratic work on a million bytes would be 5e11 steps, so the
// limits on CPU time are no race.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <stdlib.h>

// The command and its generated program must both print that many lines.
static void expect_lines(Arena *arena, const char *command, const char *input, const char *flags,
                         const char *count) {
    SUCCEED(arena, "mindfa compile %s --api %s %s --main | cc -x c - -o main", input, command,
            flags);
    expect_outcome(arena, "ulimit -t 60; ./main text >out; test $? -lt 2 && wc -l <out", 0, count);
    expect_outcome(arena,
                   arena_printf(arena,
                                "ulimit -t 60; mindfa %s %s text >own; test $? -lt 2 && wc -l <own",
                                command, input),
                   0, count);
}

TEST(tokenizing_is_linear) {
    static const char *const styles[] = {"", "--style table", "--style fastest"};
    enter_folder(arena, "linear_tokens");
    put_file(arena, "plain", "FAR a*b\nNEAR a\n");
    put_file(arena, "ahead", "FAR a(?=a*b)\nNEAR a(?!a*c)\n");
    put_file(arena, "behind", "ODD (?<=^(?:aa)*)a\nEVEN a\n");
    SUCCEED(arena, "head -c 1000000 /dev/zero | tr '\\0' a >text");
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        expect_lines(arena, "scan", "-r plain", styles[i], "1000000\n");
    }
    expect_lines(arena, "scan", "-r ahead", "", "1000000\n");
    expect_lines(arena, "scan", "-r behind", "", "1000000\n");
}

TEST(pushing_a_byte_at_a_time_is_linear_and_prompt) {
    enter_folder(arena, "linear_push");
    put_file(arena, "rules", "FAR a*b\nNEAR a\nEND ;\n");
    put_file(arena, "main.c",
             "#include \"re.c\"\n#include <stdio.h>\n#include <string.h>\n"
             "static char text[1000001];\nint main(void) {\n"
             "re_push s; size_t at = 0, size, count = 0; re_push_init(&s);\n"
             "memset(text, 'a', sizeof text); text[sizeof text - 1] = ';';\n"
             "for (size_t given = 1; given <= sizeof text; given++)\n"
             "for (; re_push_next(&s, text + at, given - at, 0, &size) > 0; at += size) count++;\n"
             "printf(\"%zu %d\", count, re_push_next(&s, NULL, 0, 1, &size)); }\n");
    SUCCEED(arena, "mindfa compile -r rules --api push -o re.c && " CC " main.c -o main");
    expect_outcome(arena, "ulimit -t 60; ./main", 0, "1000001 0");
    expect_outcome(arena,
                   "mindfa compile -r rules --api push --main | " CC
                   " -x c - && printf 'ab?' | ./a.out",
                   1, "FAR\t0\t2\tab\n?\t2\t3\t?\n");
    SUCCEED(arena, "echo 'push a' | mindfa compile -r - -o re.c");
    expect_error(arena, "echo 'push a' | mindfa compile -r - --api push",
                 "the rule 'push' would clash");
}

// Each text passes the prefilters everywhere, and lets every attempt read to its end.
TEST(each_strategy_is_linear_on_text_made_to_defeat_it) {
    static const char *const cases[][2] = {
        {"'a+a[b-z]'", "a"},
        {"'a*a[ab]{30}c'", "a"},
        {"'[^b]*a\\d' --longest", "a"},
        {"'foo[^!]*!x'", "foo"},
        {"'[a-z@]+@[a-z@]+!'", "a@"},
        {"'\\w+=\\w[^;]*;\\d'", "a=b "},
        {"'a(?=[^!]*!)'", "a"},
        {"'(?<=![^?]*)a'", "a"},
        {"'![^?]*a$'", "a"},
        {"'(?u)\\b\\w[^!]*!\\d'", "é "},
        {"'(?>a+)a{2}'", "a"},
    };
    enter_folder(arena, "linear_search");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        SUCCEED(arena, "yes '%s' | tr -d '\\n' | head -c 1000000 >text", cases[i][1]);
        expect_lines(arena, "search", cases[i][0], "--style fastest", "0\n");
    }
}

TEST(search_and_scan_stream_in_bounded_memory) {
    // The sanitizers and an emulator reserve much address space.
    const char *limit = "[ -n \"$MINDFA_SANITIZE$MINDFA_EMULATOR\" ] || ulimit -v 40000;";
    const char *text = "yes \"$(printf '%0999d' 0)\" | head -n 60000";
    enter_folder(arena, "streams");
    put_file(arena, "rules", "LINE .*\\n\n");
    expect_outcome(arena,
                   arena_printf(arena, "%s | (%s mindfa search '0\\n0') | tail -n 1", text, limit),
                   0, "59998998\t59999001\t0\\n0\n");
    expect_outcome(arena,
                   arena_printf(arena, "%s | (%s mindfa scan -r rules) | wc -l", text, limit), 0,
                   "60000\n");
    // The writer waits for the answer to its first line.
    expect_outcome(arena,
                   "mkfifo back; { echo 'a 12'; cat back >seen; echo; } | timeout 60 mindfa search "
                   "'\\d+' | head -n 1 >back; cat seen",
                   0, "2\t4\t12\n");
}

SUITE(CASE(pushing_a_byte_at_a_time_is_linear_and_prompt), CASE(tokenizing_is_linear),
      CASE(each_strategy_is_linear_on_text_made_to_defeat_it),
      CASE(search_and_scan_stream_in_bounded_memory))
