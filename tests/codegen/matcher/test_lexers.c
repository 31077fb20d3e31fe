// Lexers: token ends from masks, bounded lookaround, seeking, and one name on several rules.
#include "base/file.h"
#include "tests/support/batch.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

static const char *const words[] = {"a",        "if",        "in",        "int", "_",
                                    "b",        "ab",        "do",        "a_1", "integer",
                                    "integers", "integers_", "integrate", "b2b", NULL};

// Each choice bears on which pieces are tokens.
static const char *random_lexer(Arena *arena, Random *random, bool acts) {
    static const char *const names[] = {"[A-Za-z_]\\w*",  "[\\w-]+",       "[\\pL_]\\w*",
                                        "[a-z_]\\w*\\??", "\\w+(::\\w+)*", NULL};
    static const char *const blanks[] = {"\\s+", "[ \\r]+", "[ \\n]+#?", " [ \\n]*", NULL};
    static const char *const others[] = {
        "\\d+(\\.\\d+)?", "b?\"[^\"]*\"", "=|==|=>", "-", "\\x7F|\\x00", "\\n", "#.*",
        "\\.|\\.\\.\\.",  "[(:?]",        "if\\("};
    const char *flags = random_below(random, 3) == 0 ? "(?i)" : "";
    Text rules = {.arena = arena};
    for (uint32_t i = 0; words[i]; i++) {
        const char *action = !acts    ? ""
                             : i == 1 ? "(skip)"
                             : i == 2 ? "(push IN)"
                             : i == 3 ? "(more)"
                                      : "";
        text_printf(&rules, "K%u%s %s%s\n", i, action,
                    i == 7 && random_below(random, 4) == 0 ? "(?i)" : flags, words[i]);
    }
    for (uint32_t i = 0; i < COUNT_OF(others); i++) {
        text_add(&rules,
                 random_below(random, 4) > 0 ? arena_printf(arena, "O%u %s\n", i, others[i]) : "");
    }
    text_printf(&rules, "NAME %s%s\nBLANK%s %s\n%s", flags, random_choice(random, names),
                acts ? "(skip)" : "", random_choice(random, blanks),
                acts ? "%mode IN\nREST(pop) [^=]{1,5}\n" : "");
    return rules.data;
}

static Slice random_program(Arena *arena, Random *random, uint32_t size) {
    static const char *const signs[] = {" ",   " ", " ", "\n",   "\r",   "=",     ">",
                                        "-",   ".", "(", "::",   "?",    "7",     "IF",
                                        "Int", "x", "é", "\x7F", "\xFF", "\"s\"", NULL};
    static const char *const rare[] = {
        "\"", "#", "", "                                                                      ",
        NULL};
    Text text = {.arena = arena};
    text_add(&text, "");
    while (text.size < size) {
        const char *piece = random_choice(random, random_below(random, 60) == 0  ? rare
                                                  : random_below(random, 3) == 0 ? words
                                                                                 : signs);
        text_add_slice(&text, (Slice){piece, MAX(strlen(piece), 1U)});
    }
    return text_slice(&text);
}

TEST(masks_give_the_tokens_of_the_dfa) {
    Random random = {31};
    Strings texts = {0};
    while (texts.count < 150) {
        PUSH(arena, &texts,
             random_program(arena, &random, texts.count < 140 ? 2 * texts.count : 9000));
    }
    Batch batch = batch_make(arena);
    for (int i = 0; i < 24; i++) {
        const Slice rules = slice_of(random_lexer(arena, &random, false));
        const Input input = file_input(arena, INPUT_RULES, rules, PLAIN);
        batch_add(&batch, nfa_of_text(arena, &input),
                  (MatcherOptions){.title = rules, .apis[API_SCAN] = true}, &texts);
    }
    EXPECT_CONTAINS(batch.matchers.data, "key |= 0x20");
    enter_folder(arena, "masks");
    batch_check(&batch, "gcc -std=c99 $MINDFA_SANITIZE $MINDFA_COVERAGE " STRICT_WARNINGS, "");
}

TEST(masks_skip_blanks_and_leave_other_actions_to_the_dfa) {
    Random random = {32};
    enter_folder(arena, "masks_with_actions");
    file_write(arena, "text", random_program(arena, &random, 60000));
    for (int i = 0; i < 8; i++) {
        put_file(arena, "rules", random_lexer(arena, &random, true));
        SUCCEED(arena,
                "mindfa compile -r rules --main -o re%d.c && " CC
                " $MINDFA_COVERAGE re%d.c -o re%d && "
                "ulimit -t 100 && ./re%d text >ours; mindfa scan -r rules text | cmp - ours",
                i, i, i, i);
    }
    SUCCEED(arena, "grep -q 'starts &= ~blanks' re*.c");
    put_file(arena, "rules", "A a\nEMPTY(skip) [ ]*\n");
    expect_outcome(arena,
                   "mindfa compile -r rules --main -o re.c && " CC
                   " re.c && ulimit -t 100 && printf ' a;' | ./a.out | xargs",
                   0, "A 1 2 a ? 2 3 ;\n");
}

#define LOOKING_RULES                                                                     \
    "CALL \\w+(?=\\()\nFIELD (?<=\\.)\\w+\nIF if\\b\nWORD \\w+\nTEXT \"[^\"]*\"\nREMARK " \
    "/\\*.*?\\*/\n"

TEST(bounded_lookaround_needs_no_simulation_and_little_memory) {
    static const char *const flags[] = {"", "--unicode", "--style table",
                                        "--style smallest --unicode", "--style smallest"};
    enter_folder(arena, "bounded");
    put_file(arena, "rules", LOOKING_RULES);
    put_file(arena, "main.c",
             "#include \"re.h\"\nint main(void) { return sizeof(re_scanner) > 200 || "
             "sizeof(re_push) > 400; }\n");
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        expect_outcome(
            arena,
            arena_printf(
                arena,
                "mindfa compile -r rules --api scan,push %s -o re.c --header re.h 2>&1 && " CC
                " main.c re.c && ./a.out && ! grep pike re.c",
                flags[i]),
            0, "");
    }
    EXPECT_CONTAINS(SUCCEED(arena, "grep 'static const' re.c | grep -c -v FLASH || true"), "0");
    expect_outcome(arena,
                   "echo 'FAR a(?=.*b)' | mindfa compile -r - --api scan,push --style smallest -o "
                   "re.c 2>&1 | cut -d ' ' -f 2-6",
                   0, "note: scan and push need\n");
}

// Each token reads to the end of the text, which takes hours if that is done anew. Every other
// seek goes into a character.
TEST(seeking_forward_and_pushing_a_byte_at_a_time_are_linear) {
    static const char *const ways[][2] = {{"b", "--style fastest"}, {"b", "--style smallest"},
                                          {"b(?=é)", ""},           {"b(?=é)", "--style smallest"},
                                          {"b(?=\\pL)", ""},        {"b(?=.*z)", ""}};
    enter_folder(arena, "seeking");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        put_file(arena, "rules", arena_printf(arena, "B %s\nNEVER b.*y\n", ways[i][0]));
        put_file(arena, arena_printf(arena, "main%zu.c", i),
                 arena_printf(
                     arena,
                     "#include \"re%zu.c\"\n#include <string.h>\nstatic char text[600001];\n"
                     "int main(void) { static re_scanner s; static re_push p; size_t start, end, "
                     "size, count = 0;\n"
                     "for (size_t i = 0; i < 600000; i += 3) { memcpy(text + i, \"bé\", 3); "
                     "}\ntext[600000] = 'z';\n"
                     "re_scanner_init(&s, text, sizeof text); re_push_init(&p);\n"
                     "for (int rule; (rule = re_scan(&s, &start, &end)) != 0;) {\n"
                     "if (rule == re_B) { re_seek(&s, end + 1 + count++ %% 2); } }\n"
                     "for (size_t at = 0, have = 0; at < sizeof text; at += size) {\n"
                     "const int rule = re_push_next(&p, text + at, have - at, have == sizeof text, "
                     "&size);\n"
                     "have += rule == -2; count += rule == re_B; }\nreturn count != 400000; }\n",
                     i));
        SUCCEED(arena,
                "mindfa compile -r rules --api seek,push %s -o re%zu.c && " CC
                " $MINDFA_COVERAGE main%zu.c -o main%zu && ulimit -t 100 && ./main%zu",
                ways[i][1], i, i, i, i);
    }
    expect_error(arena, "echo 'seek a' | mindfa compile -r - --api seek",
                 "the rule 'seek' would clash");
    SUCCEED(arena, "echo 'seek a' | mindfa compile -r -");
}

// The tokens from a place do not depend on how the scanner came there, so a new one is the oracle.
TEST(seeking_far_in_either_direction_forgets_what_was_read_ahead) {
    static const char *const ways[][2] = {{"N [a-c]+\nX x\nB [ ]+", "_lanes_fill"},
                                          {"A a(?=b)\nNEVER (a[^x]*|b[^xq]*)x.*y", "->failures"}};
    enter_folder(arena, "seeking_far");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        put_file(arena, "rules", ways[i][0]);
        put_file(
            arena, arena_printf(arena, "main%zu.c", i),
            arena_printf(
                arena,
                "#include \"re%zu.c\"\nstatic char text[30000];\n"
                "int main(void) { static re_scanner s, fresh; size_t start, end = 0, a, b, n = 0;\n"
                "for (size_t i = 0; i < sizeof text; i++) {\n"
                "text[i] = i %% 199 == 0 ? 'x' : \"abc cab  \"[i * i %% 31 %% 9]; }\n"
                "re_scanner_init(&s, text, sizeof text);\n"
                "for (; end < sizeof text && n < 9000; n++) { size_t at = end;\n"
                "if (n %% 500 == 499) { re_seek(&s, at = n * 7919 %% 20000); }\n"
                "re_scanner_init(&fresh, text + at, sizeof text - at);\n"
                "if (re_scan(&s, &start, &end) != re_scan(&fresh, &a, &b) ||\n"
                "start != at + a || end != at + b) { return 1; } }\nreturn n != 9000; }\n",
                i));
        SUCCEED(arena,
                "mindfa compile -r rules --api seek --style fastest -o re%zu.c && grep -q -e '%s' "
                "re%zu.c && " CC " $MINDFA_COVERAGE main%zu.c -o main%zu && ./main%zu",
                i, ways[i][1], i, i, i, i);
    }
}

TEST(push_gives_a_token_as_soon_as_it_is_certain) {
    enter_folder(arena, "prompt");
    put_file(arena, "rules", LOOKING_RULES "END ;\n");
    put_file(arena, "main.c",
             "#include \"re.c\"\nstatic int next(const char *text, size_t len) {\n"
             "re_push s; size_t size; re_push_init(&s); return re_push_next(&s, text, len, 0, "
             "&size); }\n"
             "int main(void) { return next(\";\", 1) != re_END || next(\"f\", 1) != -2 || "
             "next(\"f(\", 2) != re_CALL; }\n");
    SUCCEED(arena, "for style in switch table smallest; do mindfa compile -r rules --api push "
                   "--style $style -o re.c && " CC " main.c && ./a.out || exit; done");
}

#define NAMESAKES "A (?<x>a)\nB (?<y>[bc])\nA (?<x>c)(?<z>d)?\nC e\nB f\n"

TEST(rules_with_one_name_are_one_kind_everywhere) {
    static const char *const ways[][2] = {{"scan", "scan"},
                                          {"push", "scan"},
                                          {"captures,scan", "scan --json"},
                                          {"set", "classify"},
                                          {"first", "classify --first"},
                                          {"captures,first", "classify --first --json"},
                                          {"find,captures", "search --json"}};
    enter_folder(arena, "namesakes");
    put_file(arena, "rules", NAMESAKES);
    put_file(arena, "text", "cd\nfec\nacb\nfe\n");
    expect_outcome(arena, "mindfa classify -r rules text | xargs", 0, "A B A B C A B B C\n");
    for (size_t i = 0; i < 2 * COUNT_OF(ways); i++) {
        SUCCEED(arena,
                "mindfa compile -r rules --api %s %s --main -o re%zu.c && " CC
                " $MINDFA_COVERAGE re%zu.c -o re%zu && "
                "./re%zu text >ours; mindfa %s -r rules text | cmp - ours",
                ways[i / 2][0], i % 2 ? "--style smallest" : "", i, i, i, i, ways[i / 2][1]);
    }
    put_file(arena, "main.c",
             "#include \"re.c\"\nint main(void) { re_finder f; size_t s[2 * re_GROUPS]; "
             "re_finder_init(&f);\n"
             "return re_C != 4 || re_GROUP_A_x != 1 || re_GROUP_A_z != 2 || "
             "re_first_captures(\"f\", 1, s) != re_B ||\n"
             "re_find(&f, \"ff\", 2, 1, s, s + 1) != re_B || re_find_captures(&f, \"ff\", 2, 1, s) "
             "!= re_B; }\n");
    SUCCEED(arena, "mindfa compile -r rules --api find,first,captures -o re.c && " CC
                   " $MINDFA_COVERAGE main.c && ./a.out");
    expect_error(arena,
                 "printf 'A (?<x>a)\\nA (b)(?<x>c)' | mindfa compile -r - --api scan,captures",
                 "this is group 2, and in an earlier rule A it is group 1");
    expect_error(arena, "echo 'A(skip, more) a' | mindfa compile -r -", "can do only one");
}

TEST(rules_with_one_name_have_the_minimal_dfa_of_their_union) {
    enter_folder(arena, "unions");
    put_file(arena, "apart", "A(push IN) ax\nA(push IN) bx\nA c\n%mode IN\nB(pop) y\n");
    put_file(arena, "joined", "A c\nA(push IN) [ab]x\n%mode IN\nB(pop) y\n");
    put_file(arena, "other", "A c|ax\nA(push IN) bx\n%mode IN\nB(pop) y\n");
    SUCCEED(arena, "test $(mindfa show -r apart | wc -l) = $(mindfa show -r joined | wc -l)");
    expect_outcome(arena, "mindfa equiv -r apart -r joined", 0, "equivalent\n");
    EXPECT_CONTAINS(shell(arena, "mindfa equiv -r joined -r other").output, "not equivalent");
    EXPECT_CONTAINS(
        shell(arena, "sed 's/^A c/A(more) c/' apart | mindfa equiv -r apart -r -").output,
        "not equivalent");
    SUCCEED(arena,
            "mindfa show -r apart --format json | mindfa compile -a - --api scan -o re.c && " CC
            " -c re.c");
}

TEST(the_command_holds_kept_text_however_long_it_is) {
    enter_folder(arena, "kept");
    put_file(arena, "rules", "PART(more) a\\n\nEND ;\n");
    expect_outcome(arena,
                   "{ printf ';'; yes a | head -n 300000; printf ';a\\n'; } | mindfa scan -r rules "
                   "--position | cut -f 1-4 | xargs",
                   0, "END 1:1 0 1 END 1:2 1 600002 ? 300001:2 600002 600004\n");
}

SUITE(CASE(masks_give_the_tokens_of_the_dfa),
      CASE(masks_skip_blanks_and_leave_other_actions_to_the_dfa),
      CASE(bounded_lookaround_needs_no_simulation_and_little_memory),
      CASE(seeking_forward_and_pushing_a_byte_at_a_time_are_linear),
      CASE(seeking_far_in_either_direction_forgets_what_was_read_ahead),
      CASE(push_gives_a_token_as_soon_as_it_is_certain),
      CASE(rules_with_one_name_are_one_kind_everywhere),
      CASE(rules_with_one_name_have_the_minimal_dfa_of_their_union),
      CASE(the_command_holds_kept_text_however_long_it_is))
