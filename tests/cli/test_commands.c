// The commands as users and their scripts meet them.
#include "codegen/matcher/matcher.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

TEST(match_answers_for_arguments_and_lines) {
    enter_folder(arena, "match");
    expect_outcome(arena, "mindfa match 'a+' a aa", 0, "accept\naccept\n");
    expect_outcome(arena, "printf 'é本\\né-' | mindfa match '\\pL{1,9000}'", 1, "accept\nreject\n");
    expect_outcome(arena, "mindfa match A -i a b", 1, "accept\nreject\n");
    expect_outcome(arena, "mindfa match -e -a -- -a", 0, "accept\n");
    expect_outcome(arena, "printf 'a\\n\\nb\\000\\naa' | mindfa match 'a*|b\\0'", 0,
                   "accept\naccept\naccept\naccept\n");
    expect_outcome(arena, "printf 'a.\\nb\\n' | mindfa match -F -f - a. ab", 1, "accept\nreject\n");
}

TEST(the_generated_main_behaves_like_the_command) {
    static const char *const cases[][3] = {
        {"match", "'[a-zé]+'", "reject\nreject\naccept\n"},
        {"search", "'[^ a]+'", "1\t6\t\\té\\\\\\n\n7\t9\t1\\x01\n10\t12\t\\nb\n"},
        {"scan", "-r rules",
         "WORD\t0\t1\ta\n?\t1\t2\t\\t\n?\t2\t4\té\nOTHER\t4\t9\t\\\\\\n "
         "1\\x01\n?\t9\t10\t\\xff\n?\t10\t11\t\\n\nWORD\t11\t12\tb\n"},
    };
    enter_folder(arena, "main");
    put_file(arena, "rules", "WORD [a-z]+\nOTHER \\\\[^a]*\n");
    put_file(arena, "text", "a\té\\\n 1\x01\xff\nb");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const int status = i != 1;
        expect_outcome(arena, arena_printf(arena, "mindfa %s %s <text", cases[i][0], cases[i][1]),
                       status, cases[i][2]);
        SUCCEED(arena,
                "mindfa compile %s --api %s --main -o main.c && " CC
                " main.c -o main && c++ -fsyntax-only -x c++ main.c",
                cases[i][1], cases[i][0]);
        expect_outcome(arena, "./main <text", status, cases[i][2]);
    }
    expect_error(arena, "./main missing", "missing");
    SUCCEED(arena, "mindfa compile 'ab*' --api prefix,stream --main | " CC " -x c - -o main");
    expect_outcome(arena, "./main abbc c", 1, "3\n-1\n");
    SUCCEED(arena, "mindfa compile 'ab*' --api stream --main | " CC " -x c - -o main");
    expect_outcome(arena, "./main abb", 0, "accept\n");
}

TEST(the_header_serves_c_and_cxx_callers) {
    enter_folder(arena, "header");
    put_file(arena, "rules", "NUMBER [0-9]+\nSTRING \"[^\"]*\"\n");
    put_file(arena, "user.cc",
             "#include \"lex.h\"\nint main() { lex_scanner s; size_t a, b; lex_scanner_init(&s, "
             "\"\\\"x\\\"1\", 4);\n"
             "return !(lex_scan(&s, &a, &b) == lex_STRING && b == 3 && lex_scan(&s, &a, &b) == "
             "lex_NUMBER &&\n"
             "lex_scan(&s, &a, &b) == 0 && lex_match(\"12\", 2)); }\n");
    SUCCEED(arena, "mindfa compile -r rules --name lex --api scan,match -o lex.c --header lex.h && "
                   "cc -c lex.c && c++ user.cc lex.o && ./a.out");
    // No writable data, and no call but one that the compiler may make to copy.
    expect_outcome(arena, "cc -O2 -c lex.c && nm lex.o | grep -v -e ' [tTrR] ' -e memcpy", 1, "");
}

TEST(stats_prints_a_table_json_or_csv) {
    enter_folder(arena, "stats");
    put_file(arena, "lines", "7|77|777\n\n=\"a\",b\n");
    expect_outcome(arena, "mindfa stats '(a|b)*abb' k* | cut -c 1-36", 0,
                   "input      NFA  DFA  minimal  saved \n(a|b)*abb   11    5        4  20.0% \nk* "
                   "          4    2        1  50.0% \n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats --json '(a|b)*abb'"),
                    "\"min\": {\"states\": 4, \"complete_states\": 5");
    const char *csv = SUCCEED(arena, "mindfa stats --csv --each -f lines");
    EXPECT_CONTAINS(csv, "input,nfa_states,dfa_states,min_states,");
    EXPECT_CONTAINS(csv, "\n7|77|777,11,4,4,");
    EXPECT_CONTAINS(csv, "\n\"'=\"\"a\"\",b\",7,7,7,");
    const Outcome mixed = shell(arena, "mindfa stats --json a '(' b");
    assert_int_equal(mixed.status, 2);
    EXPECT_CONTAINS(mixed.output, "\"error\": \"expected ')'");
    EXPECT_CONTAINS(mixed.output, "\"input\": \"b\"");
}

TEST(stats_fits_a_narrow_terminal) {
    enter_folder(arena, "terminal");
    SUCCEED(arena,
            "script -qec \"stty cols 50; mindfa stats --compare '(a|b)*abb'\" log >out </dev/null");
    expect_outcome(arena, "tr -d '\\r' <out | grep abb | grep -c '.\\{51\\}'", 1, "0\n");
    SUCCEED(arena, "grep 'complete minimal' out && grep 'minimize ms' out");
}

TEST(show_prints_the_same_under_every_minimizer) {
    enter_folder(arena, "show");
    for (const Minimizer *const *minimizer = minimizers; (*minimizer)->partition; minimizer++) {
        expect_outcome(
            arena,
            arena_printf(arena, "mindfa show '(a|b)*abb' --minimizer %s", (*minimizer)->name), 0,
            "    a  b\n>0  1  0\n 1  1  2\n 2  1  3\n*3  1  0\n");
    }
    expect_outcome(arena, "mindfa show '(a|b)*abb' --minimizer none | wc -l", 0, "6\n");
    expect_outcome(arena, "mindfa show '[0-9]+ ?'", 0,
                   "    \\x20  [0-9]\n>0  -     1\n*1  2     1\n*2  -     -\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa show '\"\\\\\\b' --stage nfa --format dot | dot -Tsvg"),
                    ">&quot;</text>");
}

TEST(mistakes_exit_with_2_and_say_what_to_do) {
    enter_folder(arena, "mistakes");
    put_file(arena, "rules", "A a\nscan b(\n");
    expect_error(
        arena, "mindfa stats 'a(b'",
        "mindfa: error: expected ')' to close the group opened at column 2\n  a(b\n     ^\n");
    expect_error(arena, "mindfa scan -r rules", "rules:2:8: error: ");
    expect_error(arena, "echo 'scan a' | mindfa compile -r -", "would clash");
    expect_error(arena, "mindfa", "usage");
    expect_error(arena, "mindfa stast a", "did you mean 'stats'?");
    expect_error(arena, "mindfa compile a --heder x", "did you mean '--header'?");
    expect_error(arena, "mindfa compile a --heade x", "did you mean '--header'?");
    expect_error(arena, "mindfa compile a --style tabel", "did you mean 'table'?");
    expect_error(arena, "mindfa compile a --api match,",
                 "--api takes match, prefix, search, stream, scan, captures, push, set, first, "
                 "position, find, replace or seek");
    expect_error(arena, "mindfa compile a --main=1", "takes no value");
    expect_error(arena, "mindfa compile a -o", "needs a value");
    expect_error(arena, "mindfa compile a b", "unexpected argument 'b'");
    expect_error(arena, "mindfa compile a --name 'a b'", "not a C identifier");
    expect_error(arena, "mindfa match a --csv", "match has no flag '--csv'");
    expect_error(arena, "mindfa show a --json", "'--format json'");
    expect_error(arena, "mindfa compile -l x.l", "'mindfa lex'");
    expect_error(arena, "mindfa minimize a", "'mindfa show'");
    expect_error(arena, "mindfa match", "takes an input");
    expect_error(arena, "mindfa classify -e a -e b", "-f FILE takes a pattern a line");
    expect_error(arena, "mindfa explain --html a", "names the page");
    expect_error(arena, "mindfa equiv --search a 'a.{20}b' --max-states 999",
                 "second input's search");
    expect_error(arena, "mindfa search -P a", "write '--syntax pcre'");
    expect_error(arena, "mindfa search --syntax js a", "did you mean 'javascript'?");
    expect_error(arena, "mindfa search --syntax javascript '(?gi)a'", "leave this flag out");
    expect_error(arena, "mindfa match -f -", "standard input");
    expect_error(arena, "mindfa match -f missing a", "cannot read missing");
    expect_error(arena, "mindfa search a .", "cannot read .");
    expect_error(arena, "mindfa stats a --max-states -1", "positive number");
    expect_error(arena, "mindfa stats a --max-memory 1X", "such as 500M");
    expect_error(arena, "mindfa stats 'a{99}' --max-states 50", "--max-states");
    expect_error(arena, "mindfa stats '[ab]*a[ab]{18}' --max-memory 1.5MiB", "--max-memory");
    expect_error(arena, "mindfa stats '[ab]*a[ab]{15}' --minimizer table", "--minimizer hopcroft");
}

TEST(likely_mistakes_get_a_warning) {
    static const char *const cases[][2] = {
        {"mindfa stats --alphabet 0,1 0", "each character of --alphabet"},
        {"mindfa stats --alphabet '{a, b, c}' a", "each character of --alphabet"},
        {"mindfa stats --alphabet a-z a", "each character of --alphabet"},
        {"mindfa stats --alphabet '01,+-' 0", NULL},
        {"mindfa stats x.rules", "-f, -r or -a reads the file"},
        {"mindfa stats -e x.rules", NULL},
        {"mindfa show a -o x.svg", "--format svg"},
        {"mindfa show a -o x.txt", NULL},
        {"echo 'N \\d # a digit' | mindfa stats -r -", "a line of its own"},
        {"echo 'N = [0-9]' | mindfa stats -r -", "part of the pattern"},
        {"printf 'D [0-9]\\nN {D}x' | mindfa stats -r -", "cannot use another"},
        {"printf 'L =\\nB \\\\p{L}{C}\\nX (?x)1 # one' | mindfa stats -r -", NULL},
        {"printf 'N {D}+\\n%%define D 1' | mindfa stats -r -", "must stand above"},
        {"printf '%%define N {D}+\\n%%define D 1\\nA {N}' | mindfa stats -r -", NULL},
        {"printf '%%define N {D}+\\nA {N}\\n%%define D 1' | mindfa stats -r -", "must stand above"},
        {"printf '%%define N {TYPO}\\nA a' | mindfa stats -r -", "no %define above"},
        {"printf '# no %%define\\nA {D}' | mindfa stats -r -", NULL},
        {"printf '%%define D 1\\nA \\\\Q[\\\\E{D}' | mindfa stats -r -", NULL},
        {"printf '%%define D 1\\nA [[:alpha:]{D}]' | mindfa stats -r -", "a class cannot hold"},
        {"echo 'A a (skip)' | mindfa stats -r -", "actions follow the name"},
        {"echo 'A a // a letter' | mindfa stats -r -", "a line of its own"},
        {"echo 'A a { return A; }' | mindfa stats -r -", "no C code"},
        {"printf 'A (skip)\\nB // x\\nC a\\\\ # b' | mindfa stats -r -", NULL},
        {"mindfa stats -f x.rules", "-r reads a rule file"},
        {"mindfa compile a --api set --api first", "join the functions with commas"},
        {"mindfa equiv --syntax python --syntax pcre a a", "takes two as A,B"},
        {"mindfa equiv --search -r x.rules -r x.rules", "not which rule"},
        {"mindfa match --syntax textbook 'Σ*1' 01", "'0' is none of them"},
        {"mindfa match --syntax textbook 'Σ*1+0' 01", NULL},
        {"mindfa match --syntax textbook --bytes '~1' 0", "'0' is none of them"},
        {"mindfa match --syntax textbook '\\~\\Σ' 0", NULL},
    };
    enter_folder(arena, "likely_mistakes");
    put_file(arena, "x.rules", "A a\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, "%s", cases[i][0]);
        EXPECT(outcome.status < 2 &&
                   (cases[i][1] ? strstr(outcome.errors, cases[i][1]) != NULL : !*outcome.errors),
               "%s says: %s", cases[i][0], outcome.errors);
    }
}

TEST(every_set_of_functions_compiles) {
    enter_folder(arena, "functions");
    put_file(arena, "rules", "FAR (a)*b\nWORD [a-z]\n");
    Text script = {.arena = arena};
    for (unsigned set = 1; set < 1U << API_COUNT; set += set < 1U << API_SET    ? 1
                                                         : set < 1U << API_FIND ? 13
                                                                                : 67) {
        text_printf(&script, "mindfa compile -r rules --name m%u --api ", set);
        for (Api api = 0; api < API_COUNT; api++) {
            text_printf(&script, "%s%s", set >> api & 1 ? api_names[api] : "",
                        (set >> api & 1) && set >> api > 1 ? "," : "");
        }
        text_add(&script, "\n");
    }
    put_file(arena, "script", script.data);
    SUCCEED(arena, "sh -e script >all.c && " CC " -fsyntax-only all.c");
}

// Such a call goes through the dynamic linker, which may find glibc's re_search first.
TEST(no_function_calls_a_public_one) {
    enter_folder(arena, "calls");
    put_file(arena, "rules", "FAR (a)*b(?=c)\nWORD [a-z]\n");
    expect_outcome(
        arena,
        "mindfa compile -r rules --api scan,captures,search,match,prefix,stream -o re.c && "
        "cc -fPIC -shared re.c -o re.so && objdump -R re.so | grep -c ' re_'",
        1, "0\n");
}

TEST(an_output_is_replaced_whole_or_not_at_all) {
    enter_folder(arena, "output");
    SUCCEED(arena, "echo old >out.c && chmod 640 out.c && ln -s out.c link.c && echo a >lines");
    expect_error(arena, "mindfa compile '(' -o out.c", "expected");
    expect_error(arena, "mindfa compile a -o out.c --header missing/out.h",
                 "cannot write missing/out.h");
    expect_error(arena, "ulimit -f 1; mindfa compile a -o out.c", "cannot write out.c");
    expect_error(arena, "mindfa compile a -o out.c --header link.c", "cannot both");
    expect_error(arena, "mindfa compile -f lines -o ./lines", "would replace an input");
    expect_outcome(arena, "cat out.c lines; ls -A | grep mindfa", 1, "old\na\n");
    expect_outcome(arena,
                   "mindfa compile a -o link.c && test -L link.c && stat -c %a out.c && grep -c "
                   "Generated out.c",
                   0, "640\n1\n");
}

TEST(devices_and_pipes_are_written_in_place) {
    enter_folder(arena, "devices");
    // Whoever could replace the machine's own devices can make others to test on.
    SUCCEED(
        arena,
        "for name in null full; do cp -a /dev/$name . && : >$name || ln -sf /dev/$name .; done");
    SUCCEED(arena, "mindfa compile a -o null --header null && test -c null");
    expect_outcome(
        arena, "mkfifo pipe; grep -c Generated pipe & mindfa compile a -o pipe; wait; test -p pipe",
        0, "1\n");
    expect_outcome(
        arena,
        "echo first; mindfa compile a -o /dev/stdout | head -c 0; mindfa show a -o /dev/stdout", 0,
        "first\n    a\n>0  1\n*1  -\n");
    expect_error(arena, "mindfa compile a -o full", "No space left");
    expect_error(arena, "mindfa match a a >/dev/full", "cannot write to standard output");
    expect_error(arena, "mindfa stats a >&-", "cannot write to standard output");
}

TEST(patterns_cannot_break_out_of_a_comment) {
    static const char *const patterns[] = {
        "a*/ #error /*", "*\\\n/ #error", "?\?/", "\\", "/*/", "\xE2\x80\xAE\xE2\x80\xAC",
        "\xFF\r"};
    enter_folder(arena, "comments");
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        SUCCEED(arena,
                "mindfa compile --bytes -F -e '%s' --main -o main.c && " CC
                " main.c && ./a.out '%s'",
                patterns[i], patterns[i]);
    }
}

SUITE(CASE(match_answers_for_arguments_and_lines),
      CASE(the_generated_main_behaves_like_the_command), CASE(the_header_serves_c_and_cxx_callers),
      CASE(stats_fits_a_narrow_terminal), CASE(stats_prints_a_table_json_or_csv),
      CASE(show_prints_the_same_under_every_minimizer),
      CASE(mistakes_exit_with_2_and_say_what_to_do), CASE(likely_mistakes_get_a_warning),
      CASE(every_set_of_functions_compiles), CASE(no_function_calls_a_public_one),
      CASE(an_output_is_replaced_whole_or_not_at_all), CASE(devices_and_pipes_are_written_in_place),
      CASE(patterns_cannot_break_out_of_a_comment))
