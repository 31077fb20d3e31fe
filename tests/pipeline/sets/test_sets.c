// Sets against PCRE2 on each rule alone, and compiled C against the commands.
#include "engine/set.h"
#include "tests/support/batch.h"
#include "tests/support/engines.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#include <stdlib.h>

#define PCRE ((PatternOptions){.dialect = DIALECT_PCRE})

static const char *const words[] = {"ab", "ba",  "abc", "cab",      "Ab",           "bba", "abab",
                                    "é",  "kés", "cc",  "abcabcab", "aabbccaabbcc", NULL};

// Each % is a word. Between them they have every kind of atom, reach and stand-by.
static const char *const shapes[] = {
    "%",
    "%%",
    "(%)%",
    "(?i)%%",
    "%|%%",
    "(%|%)(%)?",
    "%\\d+",
    "\\b%\\b",
    "%.{0,12}%",
    "(%)[^ ]{2,40}?(%)",
    "%.*%",
    "(\\w+) %",
    "[a-c ]{0,30}%%",
    "^%",
    "%$",
    "(?m)^%",
    "(?<=%)%",
    "%(?!%)",
    "(?<!\\w)%(?=.*(%))",
    "([ab])%\\1",
    "%\\K%",
    "\\G%",
    "\\pL{3}%",
    "[a-z]{4}[0-9A-Z]",
    "[0-9A-Z]{4}\\B",
    "\\w\\W\\W",
    "[a-z]\\w{9}[0-9A-Z]",
    "\\B",
    "[a-z]*",
    "%[ab]*a[ab]{14}\\d",
    "(?s)%.{20,300}%",
    "%(?>\\w{0,9})c",
    "(%[^b]*x|%[^c]*y|%[^x]*z|%[^y]*1|%[^z]*-|%[^1]*K|%[^-]*s|%[^s]*A|%[^A]*k|%[^k]*é)(c?)",
    "^(a|1)[a-c ]*%\\b",
    "^\\w{2}.*%$",
    "^.{0,70}%[^ ]{2,80}1",
    "^%|%\\s*$",
    "\\b\\w*%",
    "[a-c]{0,5}?(?:%|\\d+)\\w{2,}",
    "(?i)\\b[_\\W]{0,3}a[_\\W]{0,3}[b1].{0,2}[a-c]\\b",
    "[^a]{3}[a-z ]{66}[^b]",
    "(?m)^\\s*[a-z]+ ?[0-9A-Z]$",
    "%.{0,9}\\b[a-z-]{20}\\b",
    "%(?:-?K?){150}.{2,9}\\b1",
    NULL};

static Slice random_rule(Arena *arena, Random *random, uint32_t shape_count) {
    Text rule = {.arena = arena};
    for (const char *form = shapes[random_below(random, shape_count)]; *form; form++) {
        text_add_slice(&rule,
                       *form == '%' ? slice_of(random_choice(random, words)) : (Slice){form, 1});
    }
    return text_slice(&rule);
}

static Strings random_texts(Arena *arena, Random *random, uint32_t count, bool has_newlines) {
    const char *const pieces[] = {"a",   "b",   "c",          "ab",     "abc",
                                  "Ab",  " ",   "1",          "11A1",   "é",
                                  "kés", "KÉſ", "xyzxyzxyz-", "aabbcc", has_newlines ? "\n" : "_",
                                  NULL};
    Strings texts = {0};
    while (texts.count < count) {
        const Slice text = random_string(arena, random, pieces, texts.count % 8 ? 14 : 300);
        PUSH(arena, &texts, text);
    }
    return texts;
}

static const char *joined(Arena *arena, const Strings *lines, bool are_named) {
    Text file = {.arena = arena};
    for (uint32_t i = 0; i < lines->count; i++) {
        text_printf(&file, "%s%s\n", are_named ? arena_printf(arena, "R%u ", i + 1) : "",
                    lines->items[i].data);
    }
    return file.data;
}

static const Nfa *nfa_of_list(Arena *arena, const Strings *rules, Purpose purpose) {
    Input input = file_input(arena, INPUT_RULES, slice_of(joined(arena, rules, true)), PCRE);
    input.purpose = purpose;
    return nfa_of_text(arena, &input);
}

// `answers` has PCRE2's for this text, `stride` apart.
static void check_text(Arena *arena, SetRun *run, const Strings *rules, Slice text,
                       const char **answers, size_t stride) {
    int *matching = NEW_ARRAY(arena, int, rules->count + 1);
    size_t *spans = NEW_ARRAY(arena, size_t, run->plan->slot_count);
    const size_t count = set_run_all(run, text, matching);
    size_t next = 0;
    for (uint32_t i = 0; i < rules->count; i++) {
        const bool matches = next < count && matching[next] == (int)i + 1;
        EXPECT(matches == (strcmp(answers[i * stride], "-") != 0), "%s on \"%s\"",
               rules->items[i].data, text.data);
        next += matches;
    }
    assert_int_equal(set_run_first(run, text, NULL), matching[0]);
    if (!run->plan->options.with_groups) {
        return;
    }
    assert_int_equal(set_run_first(run, text, spans), matching[0]);
    if (count > 0) {
        const Part part = run->plan->parts.items[matching[0] - 1];
        EXPECT(strcmp(spans_text(arena, spans, 1 + part.groups.high - part.groups.low),
                      answers[(size_t)(matching[0] - 1) * stride]) == 0,
               "the groups of %s on \"%s\"", rules->items[matching[0] - 1].data, text.data);
    }
}

static uint32_t times(uint32_t count) {
    const char *factor = getenv("MINDFA_TRIALS");
    return count * (factor ? slice_number(slice_of(factor)) : 1);
}

TEST(each_rule_answers_as_it_does_alone_in_pcre2) {
    Random random = {1};
    for (uint32_t round = 0; round < times(60); round++) {
        Arena *scratch = arena_child(arena);
        Strings rules = {0};
        while (rules.count < (round % 20 == 19 ? 400 : 1 + round % 20)) {
            PUSH(scratch, &rules, random_rule(scratch, &random, COUNT_OF(shapes) - 1));
        }
        const Strings texts = random_texts(scratch, &random, 64, true);
        const char **answers = engine_answers(scratch, PCRE, &rules, &texts);
        const RuleSet *parsed = nfa_of_list(scratch, &rules, PURPOSE_SET)->origin;
        for (int with_groups = 0; with_groups < 2; with_groups++) {
            const SetPlan *plan =
                set_plan_make(scratch, parsed, (SetOptions){.with_groups = with_groups});
            SetRun *run = set_run_make(scratch, plan);
            for (uint32_t i = 0; i < texts.count; i++) {
                if (engine_start(DIALECT_PCRE, texts.items[i], i) == 0) {
                    check_text(scratch, run, &rules, texts.items[i], answers + i, texts.count);
                }
            }
        }
        arena_destroy(scratch);
    }
}

static const char *log_rules(Arena *arena, uint32_t count) {
    Text rules = {.arena = arena};
    for (uint32_t i = 0; i < count; i++) {
        text_printf(
            &rules,
            "^\\w{3} [ :0-9]{11} [-.\\w]+ daemon%u\\[\\d+\\]: event %u from [.0-9]{7,15}$\n",
            i % 40, i);
    }
    return rules.data;
}

TEST(anchored_rules_share_one_dfa_and_its_head) {
    Input input = file_input(arena, INPUT_LINES, slice_of(log_rules(arena, 500)), BYTES);
    input.purpose = PURPOSE_SET;
    const SetPlan *plan = set_plan_make(arena, input_rules(arena, &input), (SetOptions){0});
    assert_int_equal(plan->tables.group_count, 1);
    assert_int_equal(plan->grouped_count, 500);
    assert_in_range(plan->group_states, 500 * 20, 500 * 26);
    SetRun *run = set_run_make(arena, plan);
    assert_int_equal(
        set_run_first(run, LITERAL("Dec 24 18:00:00 a.b daemon3[7]: event 443 from 10.0.0.1"),
                      NULL),
        444);
    assert_int_equal(
        set_run_first(run, LITERAL("Dec 24 18:00:00 a.b daemon4[7]: event 443 from 10.0.0.1"),
                      NULL),
        0);
}

TEST(a_long_repeat_takes_a_bit_for_each_copy) {
    enter_folder(arena, "stack");
    put_file(arena, "rules", "plain\nkey.{0,3000}[a-f]{900}x\n");
    assert_string_equal(SUCCEED(arena, "mindfa compile --bytes -f rules --api set -o out.c 2>&1"),
                        "");
    const char *warning =
        SUCCEED(arena, "mindfa compile --bytes -f rules --api first,captures -o out.c 2>&1");
    EXPECT_CONTAINS(warning, "rules:2:1: warning: a call takes");
    EXPECT_CONTAINS(warning, "most is for simulating this rule");
    put_file(arena, "rules", "A a+\nB (b).{0,3000}[a-f]{900}x\nC c\n");
    EXPECT_CONTAINS(
        SUCCEED(arena, "mindfa compile --bytes -r rules --api captures,search -o out.c 2>&1"),
        "rules:2:3: warning: a call takes");
    EXPECT_CONTAINS(SUCCEED(arena, "seq 100 199 | sed 's/.*/[a-z]*&[0-9a-z]{30,200}x.*y/' | "
                                   "mindfa compile -f - --api find -o out.c 2>&1"),
                    "most is for simulating all the rules at once");
}

// The earliest start wins, and then the earliest rule. The shapes have no \K.
static const char *leftmost_of(const char **answers, uint32_t count, size_t stride) {
    const char *best = "-";
    for (size_t i = 0; i < count; i++) {
        const char *own = answers[i * stride];
        best = own[0] != '-' && (best[0] == '-' || strtoul(own, NULL, 10) < strtoul(best, NULL, 10))
                   ? own
                   : best;
    }
    return best;
}

TEST(a_large_union_is_searched_as_a_set) {
    enum { SHAPES_WITHOUT_KEEP = 20 };
    Random random = {2};
    Batch batch = batch_make(arena);
    const Strings texts = random_texts(arena, &random, 200, true);
    for (uint32_t round = 0; round < times(8); round++) {
        Arena *scratch = arena_child(arena);
        Strings rules = {0};
        while (rules.count < 90) {
            PUSH(scratch, &rules, random_rule(scratch, &random, SHAPES_WITHOUT_KEEP));
        }
        PUSH(scratch, &rules, slice_of(round % 2 ? "\\w{600}" : "([0-9A-Z])[ -~]{0,600}[^ -~]{2}"));
        const Nfa *nfa = nfa_of_list(scratch, &rules, PURPOSE_SEARCH);
        const SearchPlan plan =
            search_plan_make(scratch, nfa, (SearchOptions){.with_groups = true});
        const Search search = search_make(scratch, plan);
        const char **answers = engine_answers(scratch, PCRE, &rules, &texts);
        const Groups groups = groups_of_rules(scratch, nfa->origin);
        size_t *spans = NEW_ARRAY(scratch, size_t, 2 * (size_t)groups.count);
        assert_int_equal(plan.strategy, STRATEGY_SET);
        for (uint32_t i = 0; i < texts.count; i++) {
            const int rule =
                search_find_groups(&search, NULL, texts.items[i],
                                   engine_start(DIALECT_PCRE, texts.items[i], i), spans);
            assert_string_equal(
                spans_text(scratch, spans, rule != 0 ? groups_in_rule(&groups, (uint32_t)rule) : 0),
                leftmost_of(answers + i, rules.count, texts.count));
        }
        if (round < 2) {
            batch_add(&batch, nfa,
                      (MatcherOptions){.title = slice_of("a union"),
                                       .apis = {[API_SEARCH] = true},
                                       .longest = round},
                      &texts);
        }
        arena_destroy(scratch);
    }
    enter_folder(arena, "unions");
    batch_check(&batch, CC " $MINDFA_COVERAGE", "");
}

TEST(compiled_sets_answer_as_the_command_does) {
    static const char *const ways[][2] = {
        {"set", ""}, {"first", "--first"}, {"captures,first", "--first --json"}};
    Random random = {3};
    const Strings texts = random_texts(arena, &random, 600, false);
    enter_folder(arena, "sets");
    put_file(arena, "text", arena_printf(arena, "%sab%05000d-\n", joined(arena, &texts, false), 1));
    for (uint32_t round = 0; round < 3; round++) {
        Strings rules = {0};
        PUSH(arena, &rules, slice_of("(\\d+)x|(?<=a)(b)(?=0)0+y|(1)-"));
        PUSH(arena, &rules, slice_of(round < 2 ? "(?<=(é))1|(ab)[^x]{0,7}c{3}" : "(?<=é|ba)(1)"));
        PUSH(arena, &rules, slice_of("aabbccaabbcc"));
        while (rules.count < (round == 1 ? 300 : 12)) {
            PUSH(arena, &rules,
                 random_rule(arena, &random,
                             round == 1   ? COUNT_OF(shapes) - 1
                             : round == 0 ? 12
                                          : 8));
        }
        put_file(arena, "rules", joined(arena, &rules, round == 1));
        for (size_t i = 0; i < COUNT_OF(ways); i++) {
            const char *input = round == 1 ? "--syntax pcre -r rules" : "--syntax pcre -f rules";
            SUCCEED(arena,
                    "mindfa classify %s %s text >expected && mindfa compile %s --api %s --style %s "
                    "--main -o "
                    "set%u%zu.c && " CC
                    " $MINDFA_COVERAGE set%u%zu.c -o set%u%zu && ./set%u%zu text | cmp - expected",
                    input, ways[i][1], input, ways[i][0], round == 2 ? "smallest" : "switch", round,
                    i, round, i, round, i, round, i);
        }
    }
}

// Few atoms are found by vectors, and each kind of those must find what plain C does.
TEST(every_filter_gives_the_same_answers) {
    static const char *const builds[][2] = {
        {CC " $MINDFA_COVERAGE -DMINDFA_NO_VECTORS", ""},
        {CC " $MINDFA_COVERAGE", ""},
        {CC " $MINDFA_COVERAGE -DMINDFA_NO_AVX512", ""},
        {"clang -O1 -x c++ " STRICT_WARNINGS, ""},
#if defined(__x86_64__)
        {"aarch64-linux-gnu-gcc -static", "qemu-aarch64"}
#endif
    };
    Random random = {6};
    const Strings texts = random_texts(arena, &random, 800, false);
    enter_folder(arena, "filters");
    put_file(arena, "text",
             arena_printf(arena, "%sab%0300dx 1xyzxyzxyz-xyzxyzxyz-\n",
                          joined(arena, &texts, false), 1));
    put_file(arena, "rules",
             "[Aa]bcab\nkés1\naabbccaabbcc$\nz-(a)\nab0{1,280}x\n[0-9A-Z]{4}[^a]\n");
    SUCCEED(arena,
            "mindfa compile -f rules --api set --main -o set.c && grep -q 'set_nibbles,' set.c && "
            "for rule in 1 2 3 4 5 6; do grep -nP \"$(sed -n ${rule}p rules)\" text | sed \"s/:.*/ "
            "$rule/\"; done | sort -n >expected");
    for (size_t i = 0; i < COUNT_OF(builds); i++) {
        SUCCEED(arena,
                "%s set.c -o set%zu && %s ./set%zu text | awk '$1 != \"?\" { for (i = 1; i <= NF; "
                "i++) print NR, $i }' | diff expected - >&2",
                builds[i][0], i, builds[i][1], i);
    }
}

// Each list has keys of one least size, at every place of a line, so that each phase finds some.
TEST(a_filter_that_skips_places_misses_no_word) {
    static const char *const letters[] = {"a", "b", "c", "d", "e", "k", "q", "x", "z", "7", NULL};
    Random random = {7};
    uint32_t strides = 0;
    for (uint32_t least = 2; least <= 17; least++) {
        Strings rules = {0};
        while (rules.count < (least % 2 ? 1200 : 30)) {
            Text word = {.arena = arena};
            for (size_t size = least + random_below(&random, 4); word.size < size;) {
                text_add(&word, random_choice(&random, letters));
            }
            PUSH(arena, &rules, text_slice(&word));
        }
        const SetPlan *plan =
            set_plan_make(arena, nfa_of_list(arena, &rules, PURPOSE_SET)->origin, (SetOptions){0});
        SetPlan plain = *plan;
        plain.tables.dictionary.nibbles = plain.tables.dictionary.pairs = NULL;
        SetRun *run = set_run_make(arena, &plain);
        int *matching = NEW_ARRAY(arena, int, rules.count);
        strides |= plan->tables.dictionary.stride;
        for (uint32_t i = 0; i < 400; i++) {
            const char *text =
                arena_printf(arena, "%*s%s%*s", (int)(i % 40), "",
                             rules.items[i % rules.count].data, (int)(i / 40 * (i / 40)), "");
            size_t count = 0;
            for (uint32_t rule = 0; rule < rules.count; rule++) {
                count += strstr(text, rules.items[rule].data) != NULL;
            }
            EXPECT(set_run_all(run, slice_of(text), matching) == count, "\"%s\"", text);
        }
    }
    assert_int_equal(strides, 1 | 2 | 4);
}

TEST(classify_names_the_rules) {
    enter_folder(arena, "classify");
    put_file(arena, "rules", "ERROR (?i)error\nDISK (?<unit>sd[a-z])\nLONG (?<=^\\w+ )\\w{5}\n");
    put_file(arena, "text", "Error on sda\nfine\nsdb fails");
    expect_outcome(arena, "mindfa classify -r rules text", 0, "ERROR\tDISK\n?\nDISK\tLONG\n");
    expect_outcome(arena, "mindfa classify -r rules --first <text", 0, "ERROR\n?\nDISK\n");
    expect_outcome(arena, "cut -d ' ' -f 2- rules | mindfa classify -f - text --json | head -n 2",
                   0, "{\"line\": 1, \"rules\": [\"1\", \"2\"]}\n{\"line\": 2, \"rules\": []}\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa classify -r rules text --first --json"),
                    "\"named\": {\"unit\": \"sdb\"}");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa search -r rules text --json"),
                    "{\"rule\": \"DISK\", \"start\": 9,");
    expect_outcome(arena, "echo fine | mindfa classify -r rules", 1, "?\n");
    EXPECT_CONTAINS(SUCCEED(arena, "mindfa compile -r rules --api set --verbose -o out.c 2>&1"),
                    "cost most: LONG");
    SUCCEED(arena, "echo 'RULES a' | mindfa compile -r - -o out.c");
    expect_error(arena, "echo 'RULES a' | mindfa compile -r - --api set", "the rule 'RULES'");
}

TEST(twenty_lookaheads_are_twenty_small_automata) {
    static const char *const forms[] = {"^%s", "%s", "(?m)^%s(\\w+).*$", "(?s)%s(b)", "%s.{3,}$"};
    Random random = {4};
    Batch batch = batch_make(arena);
    Strings patterns = {0};
    const Strings texts = random_texts(arena, &random, 200, true);
    Text looks = {.arena = arena};
    for (int i = 0; i < 20; i++) {
        text_printf(&looks, i % 7 == 6 ? "(?!.*%s%d)" : "(?=.*(?:%s|%d))", words[i % 6], i);
    }
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const char *hole = strstr(forms[i], "%s");
        PUSH(arena, &patterns,
             slice_of(arena_printf(arena, "%.*s%s%s", (int)(hole - forms[i]), forms[i], looks.data,
                                   hole + 2)));
    }
    enter_folder(arena, "conjunctions");
    const char **answers = engine_answers(arena, PCRE, &patterns, &texts);
    for (uint32_t i = 0; i < patterns.count; i++) {
        const Nfa *nfa = pattern_nfa(arena, patterns.items[i].data, PCRE);
        const Finder finder = finder_make(arena, nfa, false);
        assert_int_equal(finder.search.plan.strategy, STRATEGY_CONDITIONS);
        for (uint32_t j = 0; j < texts.count; j++) {
            assert_string_equal(finder_search(arena, &finder, texts.items[j],
                                              engine_start(DIALECT_PCRE, texts.items[j], j)),
                                answers[i * texts.count + j]);
        }
        batch_add(&batch, nfa,
                  (MatcherOptions){.title = patterns.items[i],
                                   .apis = {[API_SEARCH] = true, [API_CAPTURES] = true}},
                  &texts);
    }
    batch_check(&batch, CC " $MINDFA_COVERAGE", "");
    put_file(arena, "pattern", arena_printf(arena, "%s.*c\n", looks.data));
    put_file(arena, "text", arena_printf(arena, "%sAbbacabc\n", joined(arena, &texts, false)));
    SUCCEED(arena, "mindfa compile -f pattern --api match,search --main -o out.c && test $(wc -c "
                   "<out.c) -lt 300000 && " CC " $MINDFA_COVERAGE out.c; ./a.out <text >ours; "
                   "mindfa match -f pattern <text | cmp - ours && "
                   "test $(grep -c accept ours) -eq $(LC_ALL=C.UTF-8 grep -cxPf pattern text) && "
                   "grep -q accept ours");
}

SUITE(CASE(each_rule_answers_as_it_does_alone_in_pcre2), CASE(a_large_union_is_searched_as_a_set),
      CASE(compiled_sets_answer_as_the_command_does), CASE(every_filter_gives_the_same_answers),
      CASE(a_filter_that_skips_places_misses_no_word), CASE(classify_names_the_rules),
      CASE(anchored_rules_share_one_dfa_and_its_head),
      CASE(a_long_repeat_takes_a_bit_for_each_copy),
      CASE(twenty_lookaheads_are_twenty_small_automata))
