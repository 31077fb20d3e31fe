// What scanners do where flex is wrong or has no counterpart, and how mindfa-lex meets a build.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

static void build_scanner(Arena *arena, const char *content) {
    put_file(arena, "scan.l", content);
    SUCCEED(arena, "mindfa-lex -L scan.l && here=$(mktemp -d build.XXXX) && cp lex.yy.c $here && "
                   "cd $here && " CC " $MINDFA_COVERAGE lex.yy.c && cp a.out ../scan");
}

// A scanner that prints each token after its rule's number. The rules are separated by blanks.
static void build_numbering_scanner(Arena *arena, const char *options, const char *rules) {
    Text file = {.arena = arena};
    text_printf(&file,
                "%%option main %s\n%%{\n#define ECHO printf(\"?:%%s \", yytext)\n%%}\n%%%%\n",
                options);
    for (int rule = 1; *rules; rule++) {
        const size_t size = strcspn(rules, " ");
        text_printf(&file, "%.*s printf(\"%d:%%s \", yytext);\n", (int)size, rules, rule);
        rules += size + (rules[size] == ' ');
    }
    build_scanner(arena, file.data);
}

TEST(tokens_are_the_known_ones) {
    static const char *const cases[][4] = {
        {"", "\"<\" \"<=>\"", "<=<", "1:< ?:= 1:< "},
        {"", "0 1 [01]*h", "101", "2:1 1:0 2:1 "},
        {"", "end en/[a-m]", "end", "1:end "},
        {"", "[0-9]+/0", "1200", "1:120 ?:0 "},
        {"", "(?i:k{2,3})", "kKK", "1:kKK "},
        {"", "p+/pq+", "pppqq", "1:pp ?:p ?:q ?:q "},
        {"", "zx*/xy* x/y+", "zxxxy", "1:zxx 2:x ?:y "},
        {"unicode", "\\p{Greek}+ [é-ë]", "αβé€", "1:αβ 2:é ?:€ "},
        {"unicode caseless", "é .", "É€\xFF", "1:É 2:€ ?:\xFF "},
        {"lex-compat", "ab{2}", "abab", "1:abab "},
    };
    enter_folder(arena, "known_tokens");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        build_numbering_scanner(arena, cases[i][0], cases[i][1]);
        put_file(arena, "input", cases[i][2]);
        expect_outcome(arena, "./scan <input", 0, cases[i][3]);
    }
}

TEST(faults_of_flex_are_fixed) {
    enter_folder(arena, "flex_faults");
    build_scanner(arena, "%option main\n%%\n[a-z]+ printf(\"%d\", yyleng);\n"
                         "  /* [[:digit:]x] */\n<*>{ // it's a \"scope\n1+/2+ ;\n} // its end\n");
    expect_outcome(arena, "head -c 20000 /dev/zero | tr '\\0' a | ./scan", 0, "20000");
    build_scanner(arena, "%option main yylineno\n%%\n[a-z]+ printf(\"%d\", yylineno);\n");
    expect_outcome(arena, "printf 'a\\nb\\nc' | ./scan", 0, "1\n2\n3");
    build_scanner(arena, "%option reentrant noyywrap yylineno\n%%\n. return yylineno;\n%%\n"
                         "int main(void) { yyscan_t s; yylex_init(&s); yy_scan_string(\"a\", s);\n"
                         "printf(\"%d\", yylex(s)); return yylex_destroy(s); }\n");
    expect_outcome(arena, "./scan", 0, "1");
    build_scanner(arena, "%top{\nenum { CLOSE = '}' }; /* { */\n}\n%option main yylineno\n%%\n"
                         "qq { input(); input(); yyless(1); }\npp { input(); REJECT; }\n"
                         "s printf(\"%d%c\", yylineno, CLOSE);\n");
    expect_outcome(arena, "printf 'qq\\nrs pprs' | ./scan", 0, "q\nr2} ppr2}");
    put_file(arena, "raw.l", "%option main\n%%\na { puts(R\"x({\")x\"); }\nb ;\n");
    expect_outcome(arena, "mindfa-lex raw.l && c++ -x c++ lex.yy.c && printf ab | ./a.out", 0,
                   "{\"\n");
}

// Quadratic work on this text would be 5e11 steps, so the limit on CPU time is no race.
TEST(scanning_is_linear) {
    static const char *const rules[] = {"a*b a", "(aaa)*b (aa)*c a", "a/a*b a",
                                        "a/a*",  "(a|a*c)/a*",       "ab*/(aa)* ac*/(aaa)*"};
    enter_folder(arena, "linear_scanners");
    SUCCEED(arena, "head -c 1000000 /dev/zero | tr '\\0' a >text");
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        build_numbering_scanner(arena, "", rules[i]);
        expect_outcome(arena, "ulimit -t 60; ./scan <text | wc -w", 0, "1000000\n");
    }
}

// The contexts are long enough to be remembered, and the tokens follow from the runs of b.
TEST(tokens_that_share_a_long_context_take_their_longest_heads) {
    Text input = {.arena = arena};
    Text expected = {.arena = arena};
    for (int i = 0; i < 3000; i++) {
        const bool last = i % 97 == 96 || i == 2999;
        text_printf(&input, "a%.*s%s", i % 5, "bbbb", last ? "c" : "");
        text_printf(&expected, "1:a%.*s %s", i % 5, "bbbb", last ? "?:c " : "");
    }
    enter_folder(arena, "long_contexts");
    put_file(arena, "input", input.data);
    build_numbering_scanner(arena, "", "ab*/[ab]*c");
    expect_outcome(arena, "./scan <input", 0, expected.data);
    put_file(arena, "nested", arena_printf(arena, "x%*sa%*sb%*sc", 3, "", 90, "", 90, ""));
    build_numbering_scanner(arena, "", "x+/[\\x20a]*b a+/[\\x20b]*c b+/\\x20*c \\x20+");
    expect_outcome(arena, "./scan <nested | tr -d ' '", 0, "1:x4:2:a4:3:b4:?:c");
    // The first context ends while the second is still in use.
    put_file(arena, "crossed", arena_printf(arena, "xa%*sba%*sc", 90, "", 90, ""));
    build_numbering_scanner(arena, "", "x+/[\\x20a]*b a+/[\\x20ab]*c b \\x20+");
    expect_outcome(arena, "./scan <crossed | tr -d ' '", 0, "1:x2:a4:3:b2:a4:?:c");
    build_numbering_scanner(arena, "reentrant", "x+/y+ ab*/[ab]*c");
    expect_outcome(arena, CC " -DYY_BUF_SIZE=3 lex.yy.c && ./a.out <input | tr 2 1", 0,
                   expected.data);
}

TEST(an_interactive_scanner_answers_before_more_input_comes) {
    static const char *const options[] = {"interactive", "always-interactive", "read"};
    enter_folder(arena, "interactive");
    SUCCEED(arena, "mkfifo questions answers");
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        build_scanner(arena, arena_printf(arena,
                                          "%%option main %s\n%%%%\n[a-z]+ ECHO;\n"
                                          "\\n { puts(\"!\"); fflush(stdout); }\n",
                                          options[i]));
        expect_outcome(
            arena,
            "timeout 60 ./scan <questions >answers & exec 3>questions 4<answers; "
            "for word in one two; do echo $word >&3; read answer <&4; echo $answer; done",
            0, "one!\ntwo!\n");
    }
}

TEST(warnings_give_the_cause_and_an_example) {
    static const char *const cases[][2] = {
        {"%%\n[a-z]+ ;\nif ;\np+/q+ ;\n", "scan.l:3:1: warning: the rule if can never match"},
        {"%%\n[a-z]+ ;\nif ;\n", "\"if\" goes to the rule [a-z]+ on line 2"},
        {"%option nodefault\n%x S\n%%\n.|\\n ;\n<S>[^q] ;\n",
         "the input \"q\" in start condition S"},
    };
    enter_folder(arena, "lex_warnings");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(arena, "scan.l", cases[i][0]);
        EXPECT_CONTAINS(SUCCEED(arena, "mindfa-lex scan.l 2>&1"), cases[i][1]);
        expect_outcome(arena, "mindfa-lex -w scan.l 2>&1", 0, "");
    }
    put_file(arena, "rules", "WORD [a-z]+\nIF if\n");
    const char *warnings = SUCCEED(arena, "mindfa stats --nodefault -r rules 2>&1");
    EXPECT_CONTAINS(warnings, "\"if\" goes to the rule WORD");
    EXPECT_CONTAINS(warnings, "matches the input \"!\"");
}

TEST(errors_point_at_the_mistake_and_leave_the_old_scanner) {
    static const char *const cases[][2] = {
        {"%%\na(b ;\n", "scan.l:2:4: error: expected ')'"},
        {"%%\n{NAME} ;\n",
         "scan.l:2:1: error: undefined definition {NAME}\n  {NAME} ;\n  ^~~~~~\n"},
        {"%x STRING\n%%\n<STRNG>a ;\n", "did you mean 'STRING'?"},
        {"%option noyywarp\n%%\n", "did you mean 'noyywrap'?"},
        {"%option c++ reentrant\n%%\n", "cannot go with c++"},
        {"%option yyclass=\"A\"\n%%\n", "needs the option c++"},
        {"#line 50 \"orig.l\"\n%%\na(b ;\n", "orig.l:51:4: error"},
        {"%option tables-file=\"t\"\n%%\n", "serialized tables are not supported"},
        {"%%\na { if (x) {\n}\n", "scan.l:2:3: error: expected '}'"},
        {"A {A}\n%%\n{A} ;\n", "in terms of itself"},
    };
    enter_folder(arena, "lex_errors");
    put_file(arena, "lex.yy.c", "old");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(arena, "scan.l", cases[i][0]);
        const Outcome outcome = shell(arena, "mindfa lex scan.l");
        assert_int_equal(outcome.status, 1);
        EXPECT_CONTAINS(outcome.errors, cases[i][1]);
        expect_outcome(arena, "cat lex.yy.c", 0, "old");
    }
}

TEST(build_systems_get_what_they_expect) {
    enter_folder(arena, "lex_callers");
    put_file(arena, "scan.l", "%%\nab|cb puts(\"found\");\n");
    expect_outcome(arena, "ln -s $(command -v mindfa) flex; ./flex --version", 0, "flex 2.6.4\n");
    EXPECT_CONTAINS(SUCCEED(arena, "echo %%%% | mindfa-lex -t | grep destroy"), "yylex_destroy");
    expect_outcome(arena, "echo %% | mindfa-lex -b && cat lex.backup", 0, "No backing up.\n");
    expect_outcome(arena,
                   "mindfa-lex -t scan.l >plain.c; mindfa-lex -t -Ca -8 -B scan.l | cmp - plain.c",
                   0, "");
    expect_outcome(arena, "mindfa-lex -t -Cem scan.l | grep -c '^state_'", 1, "0\n");
    expect_outcome(arena, "cc plain.c -lfl && printf cb | ./a.out", 0, "found\n");
    expect_outcome(arena, "mindfa-lex -v scan.l 2>&1 | grep -o '[0-9]* DFA states [a-z]*'", 0,
                   "6 DFA states before\n4 DFA states after\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats --json -l scan.l"), "\"min\": {\"states\": 4");
    SUCCEED(arena, "mkdir saved && cd saved && printf '\\357\\273\\277' >scan.l && "
                   "sed 's/$/\\r/' ../scan.l >>scan.l && mindfa-lex -t scan.l | cmp - ../plain.c");
    put_file(arena, "a\"?\?\\.l", "%%\n\na missing();\n");
    EXPECT_CONTAINS(shell(arena, "mindfa-lex a\\\"*.l && " CC " -c lex.yy.c").errors,
                    "a\"?\?\\.l:3:3: error");
}

TEST(each_reentrant_scanner_has_its_own_extra_type) {
    enter_folder(arena, "extra_types");
    put_file(arena, "main.cc",
             "#include \"a.h\"\n#include \"b.h\"\nchar *(*first)(yyscan_t) = aget_extra;\ndouble "
             "(*second)(yyscan_t) = bget_extra;\n");
    SUCCEED(
        arena,
        "echo %%%% >scan.l && mindfa-lex -R -Pa '--extra-type=char *' --header-file=a.h scan.l && "
        "mindfa-lex -R -Pb --extra-type=double --header-file=b.h scan.l && c++ -c main.cc");
}

TEST(every_option_skips_ahead_as_c_and_as_cxx) {
    static const char *const options[] = {
        "",
        "reentrant bison-locations stack yylineno debug",
        "array yylineno prefix=\"my\" stack",
        "reentrant array noyywrap nounput noinput extra-type=\"int\"",
        "bison-bridge read nodefault",
        "ecs yylineno",
        "full reentrant",
        "full yymore"};
    enter_folder(arena, "lex_options");
    put_file(arena, "user.c", "#include \"scan.h\"\n");
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        put_file(arena, "scan.l",
                 arena_printf(arena,
                              "%%top{\ntypedef int YYSTYPE, YYLTYPE;\n}\n%%option %s\n%%%%\n"
                              "^a+/a+b yyless(1);\n[b-z]+ %s\n",
                              options[i], i % 2 ? "yymore(); REJECT;" : "return 1;"));
        SUCCEED(
            arena,
            "mindfa-lex -w --header=scan.h scan.l -o scan.c && for cc in 'gcc -ansi' 'clang -ansi' "
            "'gcc -std=c99' "
            "'clang -std=c99' 'g++ -x c++' 'clang++ -x c++'; do $cc -fsyntax-only -Wall -Wextra "
            "-Wpedantic -Wconversion -Wshadow -Werror scan.c user.c || exit; done");
    }
}

SUITE(CASE(each_reentrant_scanner_has_its_own_extra_type), CASE(tokens_are_the_known_ones),
      CASE(faults_of_flex_are_fixed), CASE(scanning_is_linear),
      CASE(tokens_that_share_a_long_context_take_their_longest_heads),
      CASE(an_interactive_scanner_answers_before_more_input_comes),
      CASE(warnings_give_the_cause_and_an_example),
      CASE(errors_point_at_the_mistake_and_leave_the_old_scanner),
      CASE(build_systems_get_what_they_expect), CASE(every_option_skips_ahead_as_c_and_as_cxx))
