// Texts and lists as people save them: each works, or draws one warning that names the cause.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

typedef struct {
    const char *command;
    const char *output;
    const char *warning; // NULL for none
} Trial;

static void run_trials(Arena *arena, const Trial *trials, size_t count) {
    for (const Trial *trial = trials; trial < trials + count; trial++) {
        const Outcome outcome = shell(arena, "%s", trial->command);
        const char *first = strstr(outcome.errors, "warning:");
        EXPECT(outcome.status < 2 && (!trial->output || strcmp(outcome.output, trial->output) == 0),
               "%s prints:\n%s%s", trial->command, outcome.output, outcome.errors);
        EXPECT(trial->warning
                   ? first && strstr(first, trial->warning) && !strstr(first + 1, "warning:")
                   : *outcome.errors == '\0',
               "%s warns:\n%s", trial->command, outcome.errors);
    }
}

TEST(crlf_is_left_out_or_pointed_out) {
    static const Trial trials[] = {
        {"mindfa classify --crlf 'error \\d+$' log", "1\n?\n1\n", NULL},
        {"mindfa classify 'error \\d+$' log", "?\n?\n?\n", "--crlf"},
        {"mindfa classify --syntax pcre '(error \\d+|x.*)$' log", "?\n?\n?\n", "--crlf"},
        {"mindfa classify --syntax python '\\d\\Z' log", "?\n?\n?\n", "--crlf"},
        {"mindfa classify '\\s$' log", "1\n1\n1\n", "--crlf"},
        {"mindfa classify '\\d(?!.)' log", "?\n?\n?\n", "--crlf"},
        {"mindfa classify 'error \\d+\\r?$' log", "1\n?\n1\n", NULL},
        {"mindfa classify --syntax pcre '\\d\\s*$' log", "1\n?\n1\n", NULL},
        {"mindfa classify '^error (.*)$' log", "1\n?\n1\n", NULL},
        {"mindfa classify '\\berror\\b' log", "1\n?\n1\n", NULL},
        {"tr -d '\\r' <log | mindfa classify '\\d$'", "1\n?\n1\n", NULL},
        {"tr -d '\\n' <log | mindfa classify '^ok'", "?\n", "no newline"},
        {"mindfa match --crlf '[a-z]+ \\d+' <log", "accept\nreject\naccept\n", NULL},
        {"mindfa match '[a-z]+ \\d+' <log", "reject\nreject\nreject\n", "--crlf"},
        {"mindfa match 'e.*' <log", "accept\nreject\naccept\n", NULL},
        {"mindfa match --crlf ok \"$(sed -n 2p log)\"", "accept\n", NULL},
        {"mindfa match ok \"$(sed -n 2p log)\"", "reject\n", "--crlf"},
        {"printf 'a\\r\\r\\n\\r' | mindfa match --crlf 'a\\r|'", "accept\naccept\n", NULL},
        {"mindfa search '(?m)\\d$' log", "", "\\r?"},
        {"mindfa search 'ok\\nerror' log", "", "\\r?"},
        {"mindfa search 'k\\r?\\n' log", "10\t13\tk\\r\\n\n", NULL},
        {"printf 'A [ -~]+\\nB \\\\n' | mindfa scan -r - log", NULL, "CRLF"},
        {"printf 'A [ -~]+\\nB \\\\s+' | mindfa scan -r - log", NULL, NULL},
    };
    enter_folder(arena, "crlf");
    put_file(arena, "log", "error 1\r\nok\r\nerror 22\r");
    run_trials(arena, trials, COUNT_OF(trials));
}

// Lines of three bytes meet the end of a piece at each of their places.
TEST(crlf_may_be_cut_between_two_pieces) {
    static const Trial trials[] = {
        {"mindfa match --crlf a <long | uniq -c | tr -d ' '", "200000accept\n", NULL},
        {"mindfa classify --crlf '^a$' long | uniq -c | tr -d ' '", "2000001\n", NULL},
        {"mindfa match a <long | uniq", "reject\n", "--crlf"},
    };
    enter_folder(arena, "pieces");
    SUCCEED(arena, "yes a | head -n 200000 | sed 's/$/\\r/' >long");
    run_trials(arena, trials, COUNT_OF(trials));
}

TEST(another_encoding_is_named) {
    static const Trial trials[] = {
        {"mindfa search caf utf16", "", "-f UTF-16 "},
        {"mindfa classify --bytes caf utf16", "?\n?\n", "UTF-16"},
        {"mindfa match 'caf.' <utf16", NULL, "UTF-16"},
        {"printf 'A [a-z]+\\nB \\\\0' | mindfa scan -r - utf16", NULL, "UTF-16"},
        {"iconv -f UTF-8 -t UTF-16BE utf8 | mindfa search caf", "", "-f UTF-16BE "},
        {"iconv -f UTF-8 -t UTF-32 utf8 | mindfa search caf", "", "UTF-32"},
        {"mindfa search --bytes 'c\\0a' utf16", "2\t5\tc\\x00a\n", NULL},
        {"printf 'a\\0b\\0' | mindfa search 'b\\0'", "2\t4\tb\\x00\n", NULL},
        {"mindfa search café legacy", "", "Windows-1252"},
        {"mindfa search --bytes café legacy", "", "Windows-1252"},
        {"mindfa classify 'caf.' legacy", "?\n", "offset 3 is 0xE9"},
        {"mindfa match '\\pL+' \"$(cat legacy)\"", "reject\n", "Windows-1252"},
        {"(yes | head -c 3000000; cat legacy) | mindfa search é", "", "offset 3000003"},
        {"mindfa search -i 'caf|disk' legacy", "0\t3\tcaf\n", NULL},
        {"mindfa search --bytes 'f\\xE9' legacy", "2\t4\tf\\xe9\n", NULL},
        {"yes é本😀 | head -n 100000 | mindfa search x.", "", NULL},
        {"mindfa classify '^caf' marked", "?\n", "byte-order mark"},
        {"mindfa match café <marked", "reject\n", "byte-order mark"},
        {"mindfa classify '^\\x{FEFF}?caf' marked", "1\n", NULL},
        {"mindfa search café marked", "3\t8\tcafé\n", NULL},
    };
    enter_folder(arena, "encodings");
    put_file(arena, "utf8", "café\n");
    put_file(arena, "legacy", "caf\xE9\n");
    put_file(arena, "marked",
             "\xEF\xBB\xBF"
             "café\n");
    SUCCEED(arena, "(printf '\\377\\376'; iconv -f UTF-8 -t UTF-16LE utf8) >utf16");
    run_trials(arena, trials, COUNT_OF(trials));
}

TEST(comments_in_a_list_are_skipped_or_pointed_out) {
    static const Trial trials[] = {
        {"echo b | mindfa classify --comments -f list", "2\n", NULL},
        {"echo b | mindfa classify -f list", "4\n", "--comments"},
        {"echo b | mindfa classify -F --comments -f list", "2\n", NULL},
        {"mindfa stats --csv --each --comments -f list | cut -d, -f1", "input\na\nb\n", NULL},
        {"mindfa stats --each -f list", NULL, "--comments"},
        {"echo '#^old rule' | mindfa stats -f -", NULL, "--comments"},
        {"printf 'a\\n  # indented' | mindfa stats --comments -f -", NULL, "first character"},
        {"echo '#[0-9a-f]{6}' | mindfa match -f - '#00ff00'", "accept\n", NULL},
        {"echo '#tag' | mindfa match -F -f - '#tag'", "accept\n", NULL},
        {"echo '# x' >one.regex && mindfa match -f one.regex '# x'", "accept\n", NULL},
        {"cp list all.regex && mindfa stats -f all.regex", NULL, "--comments"},
        {"mindfa match --comments '#' '#'", "accept\n", "no effect"},
    };
    enter_folder(arena, "saved_comments");
    put_file(arena, "list", "# first\na\n#second\nb\n");
    run_trials(arena, trials, COUNT_OF(trials));
}

TEST(the_notation_of_flex_in_a_rule_file_is_pointed_out) {
    static const char *const cases[][2] = {
        {"A a\nEND <<EOF>>", "literal text"},
        {"A <INITIAL>a", "%mode"},
        {"N [0-9]+\nD \"px\"", "quotes are literal text"},
        {"N \\d+\nPLUS \"+\"\nIF \"if\"", "quotes are literal text"},
        {"%define D [0-9]\nLENGTH {D}+(\"px\"|\"em\")", "quotes are literal text"},
        {"A 'select'\nB 'from'", "write [']"},
        {"D \"px\"", NULL},
        {"N \\d+\nKEY \"name\"", NULL},
        {"A \"a\"\nB \"b\"\nSTRING \"[^\"]*\"", NULL},
        {"N [0-9]+\nSTRING \".*?\"\nCHARACTER '.'\nQUOTE \"\nTAG <b>x", NULL},
        {"N [0-9]+\nQUOTES [\"'][a-z]+[\"']\nLONG \"\"\"", NULL},
    };
    enter_folder(arena, "habits");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(arena, "rules", cases[i][0]);
        run_trials(
            arena,
            &(Trial){arena_printf(arena, "mindfa stats -r rules # case %zu", i), NULL, cases[i][1]},
            1);
    }
    put_file(arena, "rules", "PLUS \"+\"\nIF \"if\"");
    run_trials(arena, &(Trial){"mindfa match --syntax lex -r rules if", "accept\n", NULL}, 1);
}

SUITE(CASE(crlf_is_left_out_or_pointed_out), CASE(crlf_may_be_cut_between_two_pieces),
      CASE(another_encoding_is_named), CASE(comments_in_a_list_are_skipped_or_pointed_out),
      CASE(the_notation_of_flex_in_a_rule_file_is_pointed_out))
