// Generated finders against the loop over a search, and replace against Python's re.sub.
#include "tests/support/batch.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <stdlib.h>

#define PCRE ((PatternOptions){.dialect = DIALECT_PCRE})

// The long ones spend a finder's credit.
static Strings texts_to_cut(Arena *arena, Random *random) {
    static const char *const runs[] = {"a", "ab", "ab,", "<b x ", "é a", "A"};
    Strings texts = {0};
    for (uint32_t i = 0; i < 40; i++) {
        const Slice text = random_string(arena, random, text_pieces, i % 4 ? 12 : 150);
        PUSH(arena, &texts, text);
    }
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        Text text = {.arena = arena};
        while (text.size < 1500) {
            text_add(&text, runs[i]);
        }
        text_add(&text, i % 2 ? "c\nab>" : "\" b");
        PUSH(arena, &texts, text_slice(&text));
    }
    return texts;
}

static MatcherOptions finding(const char *title, uint32_t number) {
    static const Style styles[] = {STYLE_DEFAULT, STYLE_TABLE, STYLE_FASTEST, STYLE_SWITCH,
                                   STYLE_SMALLEST};
    return (MatcherOptions){
        .title = slice_of(title),
        .apis =
            {[API_FIND] = true, [API_CAPTURES] = number % 3 == 1, [API_SEARCH] = number % 7 == 3},
        .style = styles[number % COUNT_OF(styles)],
        .longest = number % 8 == 6};
}

static void add_rare_paths(Arena *arena, Batch *batch, const Strings *texts) {
    // Threads find these: one can end where a piece does, and one has too many groups for one run.
    Text groups = {.arena = arena};
    for (uint32_t i = 0; i < 45; i++) {
        text_add(&groups, "([ab]?)");
    }
    text_add(&groups, "a(?=[^c]*(c))|z{400}");
    const char *const threaded[] = {"a(?=[^c]*(c))\\K|b\\K", groups.data};
    for (uint32_t i = 0; i < COUNT_OF(threaded); i++) {
        batch_add(batch, pattern_nfa(arena, threaded[i], PCRE), finding(threaded[i], 1), texts);
    }
    // Where a match may start at any byte, attempts beside one remembered scan have their own loop.
    static const char *const over_bytes[] = {".*[^A-Z]|[A-Z]", "a[^x]*x|b,|ab?", "(<)[^>]*>|\\w+",
                                             "a[^x]*x|b[ab]*c|b"};
    for (uint32_t i = 0; i < COUNT_OF(over_bytes); i++) {
        batch_add(batch, pattern_nfa(arena, over_bytes[i], BYTES), finding(over_bytes[i], 2 * i),
                  texts);
    }
}

TEST(cuts_change_no_compiled_answer) {
    static const char *const patterns[] = {
        ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)",
        "a(?=[^c]*(c))",
        "<[^>]*>|\\w+",
        ".*[^A-Z]|[A-Z]",
        "(a)[^x]*x|(?<=a)b|a",
        "a[^c]*\\Kb|a\\K",
        "a[^c]*c\\K",
        "(?m)^ ?",
        "^ *-a|b *- *$",
        "(?m)b.*1$",
        "\\Ga[^c]*x|\\G[ab]|c",
        "(?=(a+))a|b[^x]*x",
        "[ab]+\\z",
        "^[ab]*c?",
        "a*",
        "\\B|é+",
        "\\pL{2,9}[^x]*x|é",
        "ab|b[^x]*x",
        "aba|ba{1,3}c",
        "a[^x]{0,40}b.*x|b",
        "(?=.*a)(?=.*b)(?=.*c)(?=.* )(?=.*ab)(?=.*ba)(?=.*aa)(?=.*bb)(?=.*[é1])(?!.*cc)[ab]+"};
    const char *factor = getenv("MINDFA_TRIALS");
    Random random = {21};
    Batch batch = batch_make(arena);
    const Strings texts = texts_to_cut(arena, &random);
    for (uint32_t i = 0; i < COUNT_OF(patterns); i++) {
        batch_add(&batch, pattern_nfa(arena, patterns[i], PCRE), finding(patterns[i], i), &texts);
    }
    for (uint32_t i = 0; i < 24 * (factor ? slice_number(slice_of(factor)) : 1); i++) {
        const PatternKind kind = {.looks_around = i % 2, .looks_far_behind = i % 4 == 1};
        const char *pattern = i == 0 ? "(?<=^[ab]+ ?)(a)[^x]*x|(?<=c.*)b"
                                     : random_groups(arena, &random, 1 + i % 5, kind);
        batch_add(&batch, pattern_nfa(arena, pattern, PLAIN), finding(pattern, i + 1), &texts);
    }
    add_rare_paths(arena, &batch, &texts);
    Text rules = {.arena = arena};
    for (uint32_t i = 0; i < 30; i++) {
        text_printf(&rules, "R%u %s%c%c%s\n", i, i % 9 ? "ab" : "(b)", "abc"[i % 3], "ab c"[i % 4],
                    i % 10 == 7 ? "[^x]*xyzzy"
                    : i % 2     ? "abab"
                                : "bbaa");
        if (i == 2 || i == 29) {
            Input input = file_input(arena, INPUT_RULES,
                                     slice_of(arena_printf(arena, "%s", rules.data)), PCRE);
            input.purpose = PURPOSE_SEARCH;
            batch_add(&batch, nfa_of_text(arena, &input), finding("rules", i / 29), &texts);
        }
    }
    enter_folder(arena, "finders");
    batch_check(&batch, CC " $MINDFA_COVERAGE " STRICT_WARNINGS, "");
}

// Were any of these quadratic, it would take minutes, and the shell gives up long before that.
TEST(all_matches_take_linear_time) {
    static const struct {
        const char *pattern;
        const char *unit;
        const char *count;
    } cases[] = {{",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", "ab,", "400000\n"},
                 {"<[^>]*>|\\w+", "<b x ", "800000\n"},
                 {"(.*[^A-Z])|[A-Z]", "AAA", "1200000\n"},
                 {"(?<=^[ab]*)b", "ab", "400000\n"}};
    enter_folder(arena, "all_matches");
    put_file(arena, "whole.c",
             "#include \"out.c\"\n#include <stdio.h>\nstatic char text[1 << 21];\n"
             "int main(void) {\n    size_t len = fread(text, 1, sizeof text, stdin);\n"
             "    printf(\"%zu\\n\", re_replace(text, len, \"$0-\", NULL, 0) - len);\n}\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(arena, "pattern", cases[i].pattern);
        SUCCEED(arena,
                "yes '%s' | head -n 400000 | tr -d '\\n' >text && mindfa compile -f pattern --api "
                "search --main -o out.c && " CC " out.c",
                cases[i].unit);
        assert_string_equal(
            SUCCEED(arena, "timeout 60 mindfa search -f pattern text | tee expected | wc -l"),
            cases[i].count);
        SUCCEED(arena, "timeout 60 ./a.out text | cmp - expected");
        assert_string_equal(SUCCEED(arena, "mindfa compile -f pattern --api replace -o out.c && " CC
                                           " whole.c && timeout 60 ./a.out <text"),
                            cases[i].count);
    }
}

// Its patterns have no empty match beside a longer one at the same place, where Python differs.
TEST(replace_writes_what_python_does) {
    static const char *const cases[][3] = {
        {"(?P<word>\\w+) (b+)?", "<$2|${word}|${1}0$$>", "<\\2|\\g<word>|\\g<1>0$>"},
        {"x*", "-", "-"},
        {"(?<=a)b|é", "[$0$]$", "[\\g<0>$]$"},
        {"<[^>]*>|(?P<n>a)", "${n}${n}", "\\g<n>\\g<n>"},
        {"(?s)c.*", "$0$0", "\\g<0>\\g<0>"}};
    Random random = {22};
    Text text = {.arena = arena};
    while (text.size < 200000) {
        text_add_slice(&text, random_string(arena, &random, valid_text_pieces, 200));
    }
    enter_folder(arena, "replace");
    put_file(arena, "text", text.data);
    put_file(
        arena, "whole.c",
        "#include \"out.h\"\n#include <stdio.h>\n"
        "static char text[1 << 20], out[1 << 22], few[8];\n"
        "int main(int argc, char **argv) {\n"
        "    size_t len = fread(text, 1, sizeof text, stdin);\n"
        "    size_t size = re_replace(text, len, argv[argc - 1], out, sizeof out);\n"
        "    fwrite(out, 1, size, stdout);\n"
        "    return out[size] || re_replace(text, len, argv[1], NULL, 0) != size ||\n"
        "        re_replace(text, len, argv[1], few, 7) != size || few[5] != out[5] || few[6] ||\n"
        "        re_replace(NULL, 0, \"$9\", few, 7) + 1 || re_replace(text, 1, \"${no}\", few, 7) "
        "+ 1 ||\n"
        "        re_replace(text, 1, \"${1\", few, 7) + 1 || few[0];\n}\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(arena, "pattern", cases[i][0]);
        SUCCEED(arena,
                "python3 -c 'import re, sys; read = lambda name: open(name, newline=\"\", "
                "encoding=\"utf-8\").read(); "
                "sys.stdout.buffer.write(re.sub(read(\"pattern\"), sys.argv[1], "
                "read(\"text\")).encode())' '%s' >expected",
                cases[i][2]);
        SUCCEED(arena,
                "mindfa replace --syntax python -f pattern --with '%s' <text | cmp - expected",
                cases[i][1]);
        SUCCEED(arena,
                "n=%zu; mindfa compile --syntax python -f pattern --api replace -o out$n.c "
                "--header out.h && " CC
                " $MINDFA_COVERAGE out$n.c whole.c -o whole$n && ./whole$n '%s' <text >ours && cmp "
                "ours expected",
                i, cases[i][1]);
        SUCCEED(arena,
                "mindfa compile --syntax python -f pattern --api replace --main -o main.c && " CC
                " main.c && ./a.out --with '%s' text | cmp - expected",
                cases[i][1]);
    }
}

TEST(replace_tells_of_mistakes) {
    enter_folder(arena, "replacements");
    expect_outcome(arena, "echo abc | mindfa replace x --with y", 1, "abc\n");
    expect_outcome(arena, "echo abc | mindfa replace b --with ''", 0, "ac\n");
    expect_outcome(arena,
                   "printf 'A (?<n>a)\\nB (b)(?<n>c)\\nC d' >rules; echo abcd | mindfa replace -r "
                   "rules --with '<${n}$2>'",
                   0, "<a><cc><>\n");
    expect_error(arena, "mindfa replace b </dev/null", "needs --with");
    expect_error(arena, "mindfa replace '(b)' --with '$10' </dev/null", "no such group");
    expect_error(arena, "mindfa replace '(b)' --with '${1' </dev/null", "is not closed");
    EXPECT_CONTAINS(SUCCEED(arena, "echo b | mindfa replace '(b)' --with '\\1' 2>&1"),
                    "for the group, write $1");
    EXPECT_CONTAINS(SUCCEED(arena, "echo b | mindfa replace '(?<n>b)' --with '$n' 2>&1"),
                    "write ${n}");
    SUCCEED(arena, "echo 'find a' | mindfa compile -r - -o out.c");
    expect_error(arena, "echo 'find a' | mindfa compile -r - --api find", "the rule 'find'");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa compile 'a(?=.*(b))' --api find,captures -o out.c 2>&1"),
                    "can take quadratic time");
}

TEST(a_remembered_lookahead_loses_no_group) {
    enter_folder(arena, "late");
    assert_string_equal(SUCCEED(arena, "echo 'A a(?=.*(c))' >rules; printf '%%0200dc' 0 | tr 0 a | "
                                       "mindfa scan -r rules --json | grep -c '\\[200, 201\\]\\]'"),
                        "201\n");
}

SUITE(CASE(cuts_change_no_compiled_answer), CASE(all_matches_take_linear_time),
      CASE(replace_writes_what_python_does), CASE(replace_tells_of_mistakes),
      CASE(a_remembered_lookahead_loses_no_group))
