// Scanners from mindfa-lex print what those from the installed flex do.
#include "base/file.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"
#include "tests/support/shell.h"

#include <unistd.h>

#define CHECKED_CC "cc -g -fsanitize=address,undefined -fno-sanitize-recover=all"

static const char *random_lex_pattern(Arena *arena, Random *random) {
    static const char *const atoms[] = {"a",      "b",           "c",      "[ab]",          "[^a]",
                                        ".",      "\"ab\"",      "\\n",    "{PAIR}",        "\\0",
                                        "(a|bc)", "[[:alpha:]]", "(?i:A)", "[\\x80-\\xff]", NULL};
    static const char *const repeats[] = {"", "", "", "+", "*", "?", "{2}", "{1,3}", NULL};
    // flex is wrong on some contexts whose two parts both vary in length, so these are fixed.
    static const char *const contexts[] = {"", "", "", "", "$", "/b", "/[ab]c", NULL};
    Text pattern = {.arena = arena};
    text_add(&pattern, random_choice(random, (const char *[]){"", "", "<SHARED>", "<OWN>", "<*>",
                                                              "<INITIAL,OWN>", NULL}));
    text_add(&pattern, random_below(random, 8) == 0 ? "^" : "");
    text_add(&pattern, random_choice(random, atoms));
    for (uint32_t count = random_below(random, 3); count > 0; count--) {
        text_add(&pattern, random_choice(random, atoms));
        text_add(&pattern, random_choice(random, repeats));
    }
    text_add(&pattern, random_choice(random, contexts));
    return pattern.data;
}

// Each family leaves out the mixtures that flex's manual leaves undefined.
static const char *const action_families[][8] = {
    {"", "BEGIN(SHARED);", "BEGIN(OWN);", "BEGIN(INITIAL);", "return 1;", "ECHO;", NULL},
    {"", "if (yyleng > 1) yyless(1);", "yymore();", "BEGIN(OWN);", "return 1;", NULL},
    {"", "REJECT;", "if (yyleng % 2) REJECT;", "BEGIN(SHARED);", "return 1;", NULL},
    {"", "if (fuel-- > 0) { unput('b'); unput('a'); }", "printf(\"[%d]\", input());",
     "yytext[0] = 'x';", "yy_set_bol(1);", NULL},
    {"", "yy_push_state(OWN); depth++;", "yy_push_state(SHARED); depth++;",
     "if (depth > 0) { depth--; yy_pop_state(); }", NULL},
    {"",
     "if (fuel-- > 0) { depth++; yypush_buffer_state(YY_CURRENT_BUFFER); "
     "yy_scan_string(\"abc\\nb\"); }",
     "BEGIN(SHARED);", NULL},
};

enum { SMALL_ROUNDS = 18, ROUNDS = 30 };

static const char *random_flex_file(Arena *arena, Random *random, uint32_t round) {
    const uint32_t family = round % COUNT_OF(action_families);
    Text file = {.arena = arena};
    text_printf(&file,
                "%%option noyywrap stack %s %s\n%%s SHARED\n%%x OWN\nPAIR ab|ba\n"
                "%%{\nstatic int fuel = 40, depth;\n"
                "#define SHOW(rule) printf(\"\\n%%d %%d %%d \", rule, YY_START, yylineno); ECHO\n"
                "%%}\n%%%%\n",
                family != 2 ? "yylineno" : "",
                random_choice(random, (const char *[]){"", "", "caseless", "always-interactive",
                                                       family != 1 ? "array" : "", NULL}));
    for (uint32_t rule = 1, count = 2 + random_below(random, 8); rule <= count; rule++) {
        const char *pattern = random_lex_pattern(arena, random);
        text_printf(&file, "%s { SHOW(%u); %s }\n", pattern, rule,
                    random_choice(random, action_families[family]));
    }
    // So many states that only some get direct code, and at times too many rules for a byte.
    for (uint32_t count = round < SMALL_ROUNDS ? 0 : round % 4 ? 60 : 150; count > 0; count--) {
        for (uint32_t i = 0, length = 3 + random_below(random, 4); i < length; i++) {
            text_add(&file,
                     random_choice(random, (const char *[]){"a", "b", "c", "[ab]", "A", NULL}));
        }
        text_printf(&file, " SHOW(%u);\n", 100 + count);
    }
    text_printf(&file,
                "<*>.|\\n { SHOW(0); if (*yytext == ' ') BEGIN(INITIAL); }\n"
                "<*><<EOF>> { puts(\"end\"); if (%s) return 0; yypop_buffer_state(); }\n%%%%\n"
                "int main(void) { while (yylex()) { putchar('!'); } return yylex_destroy(); }\n",
                family == 5 ? "depth-- == 0" : "1");
    return file.data;
}

static Slice random_input(Arena *arena, Random *random, size_t size) {
    Text input = {.arena = arena};
    while (input.size < size) {
        text_add_slice(&input, random_string(arena, random, text_pieces, 60));
        text_add_byte(&input, "\0 \n"[random_below(random, 3)]);
    }
    return text_slice(&input);
}

static const char *style_for(uint32_t round) {
    return round % 7 == 3 ? "-Cem" : round % 7 == 5 ? "-Cf" : "";
}

// Runs both scanners for scan.l on the file "input".
static void expect_as_flex(Arena *arena, const char *file, const char *style, const char *flags) {
    put_file(arena, "scan.l", file);
    SUCCEED(arena,
            "flex -w -o theirs.c scan.l && cc -w theirs.c -o theirs && ./theirs <input >expected");
    const Outcome outcome = shell(
        arena,
        "cd $(mktemp -d round.XXXX) && mindfa-lex %s -L -w ../scan.l && " CHECKED_CC
        " $MINDFA_COVERAGE %s lex.yy.c && ./a.out <../input >actual && cmp actual ../expected",
        style, flags);
    EXPECT(outcome.status == 0, "%s %s\n%s%s%.3000s", style, flags, file, outcome.output,
           outcome.errors);
}

// First with tiny buffers, and then with many rules on long input.
TEST(random_rules_and_actions) {
    Random random = {11};
    enter_folder(arena, "against_flex");
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const char *file = random_flex_file(arena, &random, round);
        const bool is_small = round < SMALL_ROUNDS;
        const uint32_t buffer = !is_small ? 16384 : round % 5 == 4 ? 200 : 1 + round % 7;
        file_write(arena, "input", random_input(arena, &random, is_small ? 4000 : 100000));
        expect_as_flex(arena, file, style_for(round),
                       arena_printf(arena, "-DYY_BUF_SIZE=%u", buffer));
    }
}

// The text is `text[0..size)`, which the scanner reads in place or has read whole. `poke` changes a
// byte of it by a seeded choice, some way past the token, or now and then within it.
static const char rewriting_prologue[] =
    "%top{\n#define YY_BUF_SIZE 300000\n}\n%x OTHER\n%{\nstatic char *text;\nstatic unsigned long "
    "size, seed = 1, sum;\n"
    "static unsigned long draw(unsigned long limit) {\n"
    "  seed = seed * 69069 % 4294967291UL; return (seed >> 8) % limit; }\n"
    "static void poke(char *at) { if (at < text + size && at > text + size / 4) *at = \"abc; "
    "7\\\"<>\"[draw(9)]; }\n"
    "#define SEE(rule) sum = sum * 31 + rule * 1000 + yyleng + yytext[0]; "
    "if (draw(500) == 0) printf(\"%lu\\n\", sum)\n%}\n%%\n";

// Runs, keywords, backing up, scans that read far past their tokens, and contexts that do.
static const char *const rewriting_rules[] = {
    "if|in|int|abc|cab|case|class|break|abcabcabcabcabc|abcabcabcabcabca",
    "<*>b|bb|c|cc|cab|ab7|a7|a_",
    "<*>[a-z_][a-z0-9_]*",
    "[0-9]+(\".\"[0-9]+)?",
    "\\\"[^\"\\n]*\\\"",
    "\"<\"[^>]*\">\"",
    "\"#\"/[#a-c]*;",
    "-+/[#a-c ][-#a-c ]*7",
    "-?#+/-[^;]*;",
    "[ \\n]+",
    "<*>.|\\n"};

static const char *const rewriting_actions[] = {
    "",
    "",
    "return 1;",
    "yytext[draw(yyleng)] = ';';",
    "poke(yytext + yyleng + 1 + draw(4));",
    "if (draw(4) == 0) poke(yytext + yyleng + 1 + draw(300));",
    "if (draw(4) == 0) poke(yytext + yyleng + 1 + draw(3000));",
    "if (yy_hold_char && draw(9) == 0) yy_hold_char = '<';",
    "if (yyleng > 1 && draw(2)) { yytext[yyleng - 1] = '7'; yyless(yyleng - 1); }",
    "if (yy_hold_char) { poke(yytext + yyleng + 1); sum += input(); }",
    "BEGIN(draw(9) == 0 ? OTHER : INITIAL);",
    NULL};

static const char *rewriting_file(Arena *arena, Random *random, uint32_t round) {
    Text file = {.arena = arena};
    text_printf(&file, "%%option noyywrap %s\n%s", round % 3 == 1 ? "caseless" : "",
                rewriting_prologue);
    for (uint32_t rule = 0; rule < COUNT_OF(rewriting_rules); rule++) {
        // flex takes every rule more slowly once one has a context that varies on both sides.
        if (rewriting_rules[rule][0] != '-' || round % 4 == 2) {
            const char *action = random_choice(random, rewriting_actions);
            text_printf(&file, "%s { SEE(%u); %s }\n", rewriting_rules[rule], rule,
                        rule + 1 < COUNT_OF(rewriting_rules) ? action : "BEGIN(INITIAL);");
        }
    }
    text_printf(&file,
                "%%%%\nint main(void) {\nstatic char all[200002];\n"
                "size = fread(all, 1, sizeof all - 2, stdin);\ntext = %s->yy_ch_buf;\n"
                "while (yylex()) { poke(yy_c_buf_p + 1 + draw(draw(2) ? 9 : 900)); }\n"
                "printf(\"%%lu\\n\", sum);\nreturn yylex_destroy();\n}\n",
                round % 2 ? "yy_scan_buffer(all, size + 2)" : "yy_scan_bytes(all, (int)size)");
    return file.data;
}

static Slice rewriting_input(Arena *arena, Random *random) {
    static const char *const words[] = {"if",
                                        "in",
                                        "int",
                                        "Int",
                                        "CASE",
                                        "case",
                                        "class",
                                        "break",
                                        "cab",
                                        "bb",
                                        "cc",
                                        "ab7",
                                        "a_",
                                        "abcabcabcabcabc",
                                        "abcabcabcabcabca",
                                        "abcabcabcabcabcab",
                                        "12",
                                        "1.5",
                                        "1.",
                                        "\"",
                                        "<",
                                        ";",
                                        "\n",
                                        NULL};
    static const char *const runs[] = {"#", "#a", "<", "< ",  "-", "- #",
                                       " ", "a",  "7", "\"b", NULL};
    Text input = {.arena = arena};
    while (input.size < 150000) {
        const bool is_run = random_below(random, 12) == 0;
        const char *piece = random_choice(random, is_run ? runs : words);
        for (uint32_t count = is_run ? random_below(random, 120) : 1; count > 0; count--) {
            text_add(&input, piece);
        }
        if (random_below(random, 300) == 0) {
            text_printf(&input, "-- #- -%*s7", (int)random_below(random, 200), "#");
        }
        text_add(&input, random_below(random, 200) == 0 ? ">" : random_below(random, 4) ? " " : "");
    }
    text_add(&input, " if");
    return text_slice(&input);
}

TEST(actions_and_callers_that_rewrite_the_text) {
    Random random = {12};
    enter_folder(arena, "rewriting");
    for (uint32_t round = 0; round < 12; round++) {
        file_write(arena, "input", rewriting_input(arena, &random));
        expect_as_flex(arena, rewriting_file(arena, &random, round), style_for(round),
                       round % 4 == 3 ? "-DMINDFA_NO_FORESIGHT" : "");
    }
}

TEST(spellings_and_macros_that_the_manual_does_not_state) {
    static const char *const files[] = {
        "%OPTION NOYYWRAP NoUnput\n%TOP{\n#define N 1\n}\n%X S\n%%\n[[:DIGIT:]]+ BEGIN(S);\n"
        "(?I:ab) putchar('0' + N);\n<S>[[:^Alpha:]](?S-I:.) ECHO;\n<S><<eof>> { puts(\"S\"); "
        "return 0; }\n<<Eof>> return 0;\n",
        "%option noyywrap\n%Start_2 A\n%ARRAY the rest is ignored\n%E 2000 and here\n%p3000\n%%\na "
        "printf(\"%d\", (int)sizeof yytext + A);\n",
        "%option noyywrap\n%array\n%Pointer /* the last counts */\n%%\na printf(\"%d\", "
        "(int)sizeof yytext);\n",
        "#LINE 50 \"orig.l\"\n%option noyywrap\n#line 70\n%%\na printf(\"%s:%d\", __FILE__, "
        "__LINE__);\n",
        "%option noyywrap yylineno\n%{\n#undef yyless\n#define yyless(n) do { YY_LESS_LINENO(n); "
        "*yy_cp = yy_hold_char; \\\n"
        "YY_RESTORE_YY_MORE_OFFSET yy_c_buf_p = yy_cp = yy_bp + n - YY_MORE_ADJ; "
        "YY_DO_BEFORE_ACTION; } while (0)\n%}\n"
        "%%\nb\\n. { yyless(1); printf(\"<%s %d>\", yytext, yylineno); }\na yymore();\n\\n ;\n",
        "%option noyywrap\n%{\n#undef YY_LESS_LINENO\n#define YY_LESS_LINENO(n) back += yyleng - "
        "(n)\n%}\n"
        "%%\n int back = 0;\n[ab]{2} { yyless(1); printf(\"%d\", back); }\n",
        "%option noyywrap noinput nounistd never-interactive\n%%\na { YY_INT_ALIGNED n = "
        "EOB_ACT_CONTINUE_SCAN + EOB_ACT_END_OF_FILE + EOB_ACT_LAST_MATCH;\n"
        "printf(\"%d %d\", n + YY_DECL_IS_OURS + YY_NO_INPUT + YY_NO_UNISTD_H, "
        "(int)YY_STATE_BUF_SIZE); }\n"};
    enter_folder(arena, "flex_spellings");
    put_file(arena, "input", "AB ab\nba 12-\nz");
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        put_file(arena, "scan.l", files[i]);
        SUCCEED(arena,
                "cat scan.l; for lex in flex mindfa-lex; do $lex scan.l && cc -w lex.yy.c -lfl && "
                "./a.out <input >$lex.out || exit; done; diff flex.out mindfa-lex.out");
    }
}

// Some systems are set up to install no documentation.
static bool has_examples(const char *folder) {
    const bool present = access(folder, R_OK) == 0;
    if (!present) {
        print_message("%s is not installed\n", folder);
    }
    return present;
}

#define FLEX_EXAMPLES "/usr/share/doc/flex/examples"
#define BISON_EXAMPLES "/usr/share/doc/bison/examples/c"

TEST(the_examples_of_flex) {
    static const char *const examples[] = {
        "fastwc/wc1.l",       "fastwc/wc2.l",      "fastwc/wc3.l",        "fastwc/wc4.l",
        "fastwc/wc5.l",       "manual/cat.lex",    "manual/dates.lex",    "manual/j2t.lex",
        "manual/numbers.lex", "manual/reject.lex", "manual/replace.lex",  "manual/string1.lex",
        "manual/string2.lex", "manual/unput.lex",  "manual/user_act.lex", "manual/userinit.lex",
        "manual/wc.lex",      "manual/yymore.lex", "manual/yymore2.lex"};
    enter_folder(arena, "flex_examples");
    SUCCEED(arena, "cat " FLEX_EXAMPLES "/manual/*.dat >input");
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        SUCCEED(arena,
                "for lex in flex mindfa-lex; do $lex -t " FLEX_EXAMPLES "/%s >scan.c && "
                "cc -w scan.c -lfl -o scan || exit; ./scan <input >$lex.out 2>&1; "
                "echo $? >>$lex.out; done; echo %s; cmp flex.out mindfa-lex.out",
                examples[i], examples[i]);
    }
}

TEST(the_examples_of_bison) {
    static const char *const cases[][3] = {{"lexcalc", "1+2*3\n(8-2)/3\n", "7\n2\n"},
                                           {"reccalc", "((1+2))*((3))\n", "9\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        enter_folder(arena, cases[i][0]);
        put_file(arena, "input", cases[i][1]);
        SUCCEED(arena,
                "cp " BISON_EXAMPLES "/%s/* . && bison -d -o parse.c parse.y && "
                "mindfa-lex -o scan.c --header=scan.h scan.l && " CHECKED_CC " parse.c scan.c",
                cases[i][0]);
        assert_string_equal(SUCCEED(arena, "./a.out <input"), cases[i][2]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {CASE(random_rules_and_actions),
                                       CASE(actions_and_callers_that_rewrite_the_text),
                                       CASE(spellings_and_macros_that_the_manual_does_not_state)};
    const struct CMUnitTest examples[] = {CASE(the_examples_of_flex), CASE(the_examples_of_bison)};
    const bool installed =
        has_examples(FLEX_EXAMPLES "/manual") && has_examples(BISON_EXAMPLES "/lexcalc");
    return cmocka_run_group_tests(tests, NULL, NULL) +
           (installed ? cmocka_run_group_tests(examples, NULL, NULL) : 0);
}
