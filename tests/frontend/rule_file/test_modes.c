// Definitions, modes, actions and positions. The reference is a plain loop over PCRE2.
#define PCRE2_CODE_UNIT_WIDTH 8

#include "codegen/emit/c_text.h"
#include "codegen/matcher/matcher.h"
#include "engine/tokens.h"
#include "tests/support/harness.h"
#include "tests/support/samples.h"
#include "tests/support/shell.h"

#include <pcre2.h>
#include <stdlib.h>

enum { MODES = 3, RULES = 24, DEPTH = 3, FIRST_LOOKING = 23, BOUNDED = 13, LOOKING = 15 };

typedef enum { LOOKS_NOWHERE, LOOKS_NEAR, LOOKS_NEAR_IN_UNICODE, LOOKS_FAR } Looking;

static const char *const patterns[] = {"a+",
                                       "(b)a?",
                                       "[ab]+",
                                       "c",
                                       "é+",
                                       "\\n",
                                       "[ ]+",
                                       "\\(",
                                       "\\)",
                                       "a[^c]*c",
                                       "[^a\\n]",
                                       "ab|ba",
                                       "[a-c]+",
                                       "cc?",
                                       "aa",
                                       "bb",
                                       "abc",
                                       "cab",
                                       "bca",
                                       "acb",
                                       "bac",
                                       "ccc",
                                       "aab",
                                       "\\bb",
                                       "a$",
                                       "(?m)^ +",
                                       "(?<=a)b+",
                                       "(?<![ab]{2})c",
                                       "\\w+(?=\\()",
                                       "\\w+\\b",
                                       "a(?=[ab]{3}a)",
                                       "[ab]+(?!b{2}|€)",
                                       "(?>a+)b?",
                                       "é(?!é)",
                                       "b*+(?=\\))",
                                       "(?<=\\([^)]{3}).",
                                       "a(?=[^c]*c)",
                                       "b(?![ab]*\\))",
                                       NULL};

typedef struct {
    pcre2_code *code;
    unsigned modes; // a bit for each
    int kind;
    bool skips;
    bool keeps;
    int moves[2]; // 0 for none, 1 for pop, 2 + mode for goto, and 2 + MODES + mode for push
} Reference;

static void add_move(Text *file, int move) {
    static const char *const names[] = {"MAIN", "B", "C"};
    text_printf(file, "%s%s%s", file->data[file->size - 1] == '(' ? "" : ", ",
                move == 1          ? "pop"
                : move < 2 + MODES ? "goto "
                                   : "push ",
                move > 1 ? names[(move - 2) % MODES] : "");
}

// The last rules of MAIN are keywords, and names.
static Reference random_rule(Text *file, Random *random, const Reference *earlier, uint32_t number,
                             Looking looks) {
    const bool is_word = number >= RULES - 10;
    const char *pattern =
        patterns[number == RULES - 1 ? 12
                 : is_word           ? 14 + number - (RULES - 10)
                 : looks && number % 2
                     ? FIRST_LOOKING + random_below(random, looks == LOOKS_FAR ? LOOKING : BOUNDED)
                 : number == 2 ? 9
                               : 3 + random_below(random, 9) - (number % 5 == 4 ? 3U : 0)];
    Reference rule = {.modes = is_word                   ? 1
                               : random_below(random, 4) ? 1U << random_below(random, MODES)
                                                         : 1 + random_below(random, 7),
                      .skips = random_below(random, is_word ? 9 : 3) == 0,
                      .kind = number > 0 && random_below(random, 5) == 0
                                  ? earlier[random_below(random, number)].kind
                                  : (int)number + 1};
    rule.keeps = !rule.skips && (number == 0 ? random_below(random, 3) > 0
                                             : earlier[0].keeps && random_below(random, 4) == 0);
    text_printf(file, "%%define D%u %s\n%%mode%s%s%s\nR%d(%s", number, pattern,
                rule.modes & 1 ? " MAIN" : "", rule.modes & 2 ? " B" : "",
                rule.modes & 4 ? " C" : "", rule.kind,
                rule.skips   ? "skip"
                : rule.keeps ? "more"
                             : "");
    for (int i = 0; i < 2 && !is_word && random_below(random, 2); i++) {
        rule.moves[i] = random_below(random, 3) ? 2 + (int)random_below(random, 2 * MODES) : 1;
        add_move(file, rule.moves[i]);
    }
    const bool acts = rule.skips || rule.keeps || rule.moves[0] != 0;
    text_set_size(file, file->size - !acts);
    text_printf(file, "%s {D%u}\n", acts ? ")" : "", number);
    int error;
    PCRE2_SIZE offset;
    rule.code = pcre2_compile((PCRE2_SPTR)arena_printf(file->arena, "(?:%s)(?C1)(*FAIL)", pattern),
                              PCRE2_ZERO_TERMINATED,
                              (looks == LOOKS_NEAR_IN_UNICODE ? PCRE2_UCP : 0) | PCRE2_UTF |
                                  PCRE2_ANCHORED | PCRE2_NO_AUTO_POSSESS | PCRE2_NO_START_OPTIMIZE,
                              &error, &offset, NULL);
    assert_non_null(rule.code);
    return rule;
}

static int note_end(pcre2_callout_block *block, void *end) {
    *(size_t *)end = MAX(*(size_t *)end, block->current_position);
    return 0;
}

// The end of the rule's longest match.
static size_t end_of(const Reference *rule, Slice text, size_t start) {
    size_t end = start;
    pcre2_match_context *context = pcre2_match_context_create(NULL);
    pcre2_match_data *data = pcre2_match_data_create(1, NULL);
    pcre2_set_callout(context, note_end, &end);
    assert_int_equal(pcre2_match(rule->code, (PCRE2_SPTR)text.data, text.size, start,
                                 PCRE2_NO_UTF_CHECK, data, context),
                     PCRE2_ERROR_NOMATCH);
    pcre2_match_data_free(data);
    pcre2_match_context_free(context);
    return end;
}

#define WITH_TOKEN                                                                               \
    static uint32_t with_token(uint32_t digest, int rule, size_t start, size_t end, size_t line, \
                               size_t column, int mode) {                                        \
        return digest * 1000003U + (uint32_t)rule * 7919U +                                      \
               (uint32_t)(start * 31 + end * 613 + line * 5003 + column * 77) + (uint32_t)mode;  \
    }
// Where the parser sends the scanner after a token: a few times back, and often into a character.
#define SOUGHT                                                                         \
    static size_t sought(size_t start, size_t end, size_t *returns) {                  \
        return end % 17 == 0 && ++*returns % 9 == 0 && *returns < 90 ? start / 2       \
               : end % 13 == 0                                       ? end + 45        \
               : end % 5 == 0                                        ? end + start % 4 \
                                                                     : end;                                                   \
    }
#define QUOTED(...) #__VA_ARGS__
#define TEXT_OF(...) QUOTED(__VA_ARGS__)

WITH_TOKEN
SOUGHT

// `stack` ends with the current mode. False if it overflows.
static bool follow(const Reference *rule, int *stack, int *top) {
    for (int i = 0; i < 2 && rule->moves[i] != 0; i++) {
        const int move = rule->moves[i];
        if (move >= 2 + MODES && *top == DEPTH) {
            return false;
        }
        *top += move >= 2 + MODES ? 1 : move == 1 && *top > 0 ? -1 : 0;
        stack[*top] = move > 1 ? (move - 2) % MODES : stack[*top];
    }
    return true;
}

// The rule of the token at `start`, or -1.
static int longest_rule(const Reference *rules, int mode, Slice text, size_t start, size_t *end) {
    int rule = -1;
    *end = start;
    for (int i = 0; i < RULES && (text.data[start] & 0xC0) != 0x80; i++) {
        const size_t own = rules[i].modes >> mode & 1 ? end_of(&rules[i], text, start) : start;
        rule = own > *end ? i + 1 : rule;
        *end = MAX(*end, own);
    }
    *end = rule > 0 ? *end : start + slice_character_size(slice_from(text, start));
    return rule;
}

static uint32_t with_place(uint32_t digest, int rule, Slice text, size_t start, size_t end,
                           int mode) {
    size_t line = 1;
    size_t column = 1;
    for (size_t at = 0; at < start; at++) {
        line += text.data[at] == '\n';
        column = text.data[at] == '\n' ? 1 : column + ((text.data[at + 1] & 0xC0) != 0x80);
    }
    return with_token(digest, rule, start, end, line, column, mode);
}

// Now and then the parser sets the mode, at times to one that there is not.
static uint32_t reference_digest(const Reference *rules, Slice text, bool seeks) {
    int stack[DEPTH + 1] = {0};
    int top = 0;
    uint32_t digest = 0;
    for (size_t start = 0, end = 0, returns = 0; start < text.size;) {
        int rule = end < text.size ? longest_rule(rules, stack[top], text, end, &end) : -1;
        rule = rule > 0 && !follow(&rules[rule - 1], stack, &top) ? -3 : rule;
        if (rule < 0 || !(rules[rule - 1].skips || rules[rule - 1].keeps)) {
            digest = with_place(digest, rule > 0 ? rules[rule - 1].kind : rule, text, start, end,
                                stack[top]);
            stack[top] = end % 61 == 0 && start % 4 < MODES ? (int)(start % 4) : stack[top];
            end = seeks ? sought(start, end, &returns) : end;
        }
        start = rule > 0 && rules[rule - 1].keeps ? start : end;
    }
    return digest;
}

static uint32_t engine_digest(Tokens *tokens, const RuleSet *rules, Slice text, bool seeks) {
    Position position = FIRST_POSITION;
    uint32_t digest = 0;
    size_t returns = 0;
    tokens_begin(tokens, text);
    for (Token token; tokens_next(tokens, &token);) {
        position = token.start < position.offset ? FIRST_POSITION : position;
        position_advance(&position, slice_from(text, position.offset), token.start, true);
        digest = with_token(digest,
                            tokens->overflows ? -3
                            : token.rule      ? rule_kind(rules, (int)token.rule)
                                              : -1,
                            token.start, token.end, position.line, position.column,
                            (int)tokens->modes.mode);
        tokens->modes.mode =
            token.end % 61 == 0 && token.start % 4 < MODES ? token.start % 4 : tokens->modes.mode;
        if (seeks) {
            tokens_seek(tokens, sought(token.start, token.end, &returns));
        }
    }
    return digest;
}

typedef struct {
    Random random;
    Strings texts;
    Text program;
    Text calls;
    Text expected;
} Trial;

static void add_scanner(Arena *arena, Trial *trial, uint32_t round) {
    const bool has_push = round % 3 != 0;
    const bool has_captures = round % 7 == 5;
    Text file = {.arena = arena};
    const Looking looks = round % 11 < 4   ? LOOKS_NOWHERE
                          : round % 11 < 7 ? LOOKS_NEAR
                          : round % 11 < 9 ? LOOKS_NEAR_IN_UNICODE
                                           : LOOKS_FAR;
    Reference rules[RULES];
    text_add(&file, "%mode MAIN B C\n");
    for (uint32_t i = 0; i < RULES; i++) {
        rules[i] = random_rule(&file, &trial->random, rules, i, looks);
    }
    Input input = file_input(
        arena, INPUT_RULES, text_slice(&file),
        (PatternOptions){.dialect = DIALECT_PCRE, .unicode = looks == LOOKS_NEAR_IN_UNICODE});
    input.depth = DEPTH;
    const Nfa *nfa = nfa_of_text(arena, &input);
    Tokens tokens = tokens_make(arena, nfa, ONLY_GROUP_0, false, NULL);
    for (uint32_t i = 0; i < 2 * trial->texts.count; i++) {
        const Slice text = trial->texts.items[i / 2];
        const uint32_t digest = reference_digest(rules, text, i % 2);
        EXPECT(engine_digest(&tokens, nfa->origin, text, i % 2) == digest, "%s on \"%s\"",
               file.data, text.data);
        text_printf(&trial->expected, "%u\n", digest);
    }
    const MatcherOptions options = {.name = arena_printf(arena, "m%u", round),
                                    .title = slice_of("modes"),
                                    .style =
                                        round == 18 ? STYLE_SMALLEST : (round + 3) % STYLE_COUNT,
                                    .apis = {[API_SCAN] = true,
                                             [API_POSITION] = true,
                                             [API_SEEK] = true,
                                             [API_PUSH] = has_push,
                                             [API_CAPTURES] = has_captures}};
    text_add_slice(&trial->program, matcher_generate(arena, nfa, &options).source);
    text_printf(&trial->program,
                "#define N(name) m%u_##name\n#define HAS_PUSH %d\n#define HAS_CAPTURES %d\n"
                "#include \"driver.inc\"\n#undef N\n#undef HAS_PUSH\n#undef HAS_CAPTURES\n",
                round, has_push, has_captures);
    text_printf(&trial->calls, "each(m%u_check);\n", round);
    for (uint32_t i = 0; i < RULES; i++) {
        pcre2_code_free(rules[i].code);
    }
}

TEST(random_modes_give_the_tokens_of_a_plain_loop) {
    const char *const pieces[] = {"a",
                                  "b",
                                  "c",
                                  "ab",
                                  "abc",
                                  "é",
                                  " ",
                                  "\n",
                                  "(",
                                  ")",
                                  "€",
                                  "aaaabaaabbabababa",
                                  "abababababab bbbbbbbbbbbbbbbb a b a b a b",
                                  NULL};
    const char *factor = getenv("MINDFA_TRIALS");
    Trial trial = {{5}, {0}, {.arena = arena}, {.arena = arena}, {.arena = arena}};
    Text texts = {.arena = arena};
    while (trial.texts.count < 24) {
        Text text = {.arena = arena};
        do {
            text_add_slice(&text, random_string(arena, &trial.random, pieces, 12));
        } while (text.size < (trial.texts.count == 0 ? 9000 : 0));
        PUSH(arena, &trial.texts, text_slice(&text));
        c_add_string(&texts, text_slice(&text));
        text_add(&texts, ",\n");
    }
    text_add(&trial.program, "#include <stdint.h>\n#include <stdio.h>\n#include "
                             "<stdlib.h>\n#include <string.h>\n" TEXT_OF(WITH_TOKEN SOUGHT) "\n");
    for (uint32_t round = 0; round < 22 * (factor ? slice_number(slice_of(factor)) : 1); round++) {
        add_scanner(arena, &trial, round);
    }
    text_printf(
        &trial.program,
        "static const char *const texts[] = {%s NULL};\n"
        "static void each(void (*check)(const char *, size_t)) {\n"
        "for (const char *const *text = texts; *text; text++) { check(*text, strlen(*text)); }\n}\n"
        "int main(void) {\n%s}\n",
        texts.data, trial.calls.data);
    enter_folder(arena, "modes");
    put_file(arena, "all.c", trial.program.data);
    put_file(arena, "expected", trial.expected.data);
    SUCCEED(arena, CC
            " $MINDFA_COVERAGE -Wno-overlength-strings -I\"$MINDFA_ROOT/tests/frontend/rule_file\" "
            "all.c -o all && ./all | diff - expected >&2");
}

#define STRINGS                                                                                  \
    "%define DIGIT [0-9]\nNUMBER {DIGIT}+(\\.{DIGIT}+)?\nSPACE(skip) \\s+\nOPEN(push TEXT) \"\n" \
    "END(pop) \\}\n%mode TEXT\nCHARS [^\"\\\\$]+\nHOLE(push MAIN) \\$\\{\nCLOSE(pop) \"\n"

TEST(the_command_and_every_main_agree) {
    static const char *const ways[][2] = {{"scan", ""},
                                          {"push", ""},
                                          {"position", "--position"},
                                          {"push,position", "--position"},
                                          {"captures,position", "--json --position"}};
    enter_folder(arena, "mains");
    put_file(arena, "rules", STRINGS);
    put_file(arena, "text", "\"é${ 1.5\n}\" 2 ");
    expect_outcome(arena, "mindfa scan -r rules text --position | cut -f 1,2 | xargs", 0,
                   "OPEN 1:1 CHARS 1:2 HOLE 1:3 NUMBER 1:6 END 2:1 CLOSE 2:2 NUMBER 2:4\n");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        SUCCEED(arena,
                "mindfa compile -r rules --api %s --main -o re.c && " CC
                " re.c && ./a.out text >ours && "
                "mindfa scan -r rules text %s | cmp - ours",
                ways[i][0], ways[i][1]);
    }
    EXPECT_CONTAINS(shell(arena, "mindfa scan -r rules text --depth 1").errors,
                    "offset 3 nests the modes more than 1 deep");
    expect_error(arena, "mindfa scan -r rules text --depth 0", "--depth takes a number from 1");
    expect_outcome(
        arena,
        "yes ' é 7' | head -n 90000 | mindfa scan -r rules --position | tail -n 1 | cut -f 2", 0,
        "90000:4\n");
    expect_outcome(arena, "mindfa search -r rules text | wc -l; mindfa match -r rules 12 x", 1,
                   "11\naccept\nreject\n");
    SUCCEED(arena,
            "mindfa compile -r rules --api match,prefix,stream,search,captures,set -o re.c && " CC
            " -c re.c");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa stats -r rules --json"), "\"modes\": 2");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa show -r rules --format dot"), "OPEN(push TEXT)");
}

// Each token has to look to the end of the text, which takes hours if that is done anew.
TEST(a_byte_at_a_time_is_linear_with_lookahead) {
    enter_folder(arena, "linear");
    put_file(arena, "rules", "FAR a(?=.*z)\nNEVER b.*y\nEND ;\n");
    put_file(
        arena, "main.c",
        "#include \"re.c\"\n#include <string.h>\nstatic char text[600001];\n"
        "int main(void) { static re_push s; size_t size = 0, count = 0; re_push_init(&s);\n"
        "for (size_t i = 0; i < 600000; i += 4) { memcpy(text + i, \"abé\", 4); }\ntext[600000] = "
        "'z';\n"
        "for (size_t at = 0, have = 0; at < sizeof text; at += size) {\n"
        "const int rule = re_push_next(&s, text + at, have - at, have == sizeof text, &size);\n"
        "have += rule == -2; count += rule == re_FAR; }\n"
        "return count != 150000 || re_push_next(&s, \";\", 1, 0, &size) != re_END; }\n");
    SUCCEED(arena, "mindfa compile -r rules --api push -o re.c && " CC
                   " $MINDFA_COVERAGE main.c && ulimit -t 100 && ./a.out");
}

TEST(mistakes_get_a_caret_and_a_suggestion) {
    static const char *const cases[][2] = {
        {"A(push TXET) a\n%mode TEXT\nB b",
         "rules:1:8: error: unknown mode 'TXET': no %mode line names it; did you mean 'TEXT'?"},
        {"A(skip, ppo) a", "1:9: error: expected an action: skip, more, push MODE, pop or goto "
                           "MODE; did you mean 'pop'?"},
        {"A(push) a", "expected a mode after this"},
        {"A(skip pop) a", "expected ',' or ')'"},
        {"A() a", "expected an action"},
        {"A(skip a", "expected ')'"},
        {"A(skip)a", "expected blanks between"},
        {"%defin X a", "did you mean '%define'?"},
        {"%define X", "expected a name and a pattern"},
        {"%define X a\n%define X b", "an earlier definition"},
        {"%define X a{X}\nA b", "1:12: error: {X} is defined in terms of itself"},
        {"%define X {Y}\n%define Y {X}\nA b", "is defined in terms of itself"},
        {"%define X a)(b\nA {X}", "1:12: error"},
        {"%define DIGIT 0\nA {DIGTI}", "2:3: warning: this is literal text: no %define above has "
                                       "that name; did you mean 'DIGIT'?"},
        {"%mode\nA a", "expected the names of modes"},
        {"A a\n%mode X\nB b", "2:7: warning: the mode X cannot be entered"},
        {"A (skip) a", "actions follow the name without a blank"},
        {"A(goto X) a\n%mode X\nB a+\nC a",
         "C can never match: earlier rules take all that it matches; for example, \"a\" in mode X"},
        {"A(goto X) (?s).\n%mode X\nB [^q]", "matches the input \"q\" in mode X"},
        {"A (?<=x)a|a(?!x)\nB (?<=x)a(?=x)",
         "the rule B can never match: earlier rules take all that it matches; for example, \"a\" "
         "after \"x\" before \"x\""},
        {"A [^a]|a(?!b)|(?<!c)ab", "matches the input \"ab\" after \"c\""},
        {"mode(pop) a", "the rule 'mode' would clash"}};
    enter_folder(arena, "mistakes");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(arena, "rules", cases[i][0]);
        EXPECT_CONTAINS(shell(arena, "mindfa compile -r rules --nodefault").errors, cases[i][1]);
    }
    expect_outcome(arena,
                   "echo 'mode {X}' >rules; printf {X} | mindfa scan -r rules 2>&1; mindfa compile "
                   "-r rules -o re.c",
                   0, "mode\t0\t3\t{X}\n");
}

TEST(equiv_follows_modes_and_gives_a_whole_text) {
    static const char *const edits[] = {"s/CHARS \\[^/&x/", "s/CLOSE(pop)/CLOSE/", "s/(skip)//",
                                        "s/END(pop)/END(goto TEXT)/", "s/HOLE(push/HOLE(goto/"};
    enter_folder(arena, "equiv");
    put_file(arena, "rules", STRINGS);
    expect_outcome(arena, "sed 's/TEXT/INSIDE/; s/SPACE/BLANK/' rules | mindfa equiv -r rules -r -",
                   0, "equivalent\n");
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        SUCCEED(arena,
                "sed '%s' rules >other; mindfa equiv -r rules -r other --json | python3 -c 'import "
                "json, sys; "
                "print(json.load(sys.stdin)[\"witness\"], end=\"\")' >text && mindfa scan -r rules "
                "text >first; "
                "! mindfa scan -r other text | cmp -s - first",
                edits[i]);
    }
    EXPECT_CONTAINS(shell(arena, "sed '%s' rules | mindfa equiv -r rules -r -", edits[0]).output,
                    "in the text \"\"x\", on \"x\" in mode TEXT");
}

SUITE(CASE(random_modes_give_the_tokens_of_a_plain_loop), CASE(the_command_and_every_main_agree),
      CASE(a_byte_at_a_time_is_linear_with_lookahead), CASE(mistakes_get_a_caret_and_a_suggestion),
      CASE(equiv_follows_modes_and_gives_a_whole_text))
