// uap-core's production regexes, searched for in its sample strings: the interpreter against
// PCRE2, and compiled C against the interpreter.
#include "base/clock.h"
#include "tests/support/batch.h"
#include "tests/support/data.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"
#include "tests/support/shell.h"

#include <stdio.h>
#include <stdlib.h>

enum { BATCH_BYTES = 1 << 23 };

// The quoted YAML scalar after `key` on the line, or NULL data if the line has another key.
static Slice value_of(Arena *arena, Slice line, const char *key) {
    line = slice_trim(line);
    if (!slice_starts_with(line, key)) {
        return (Slice){0};
    }
    line = slice_trim(slice_from(line, strlen(key)));
    if (line.data[0] == '"') {
        return unescape(arena, slice_between(line, 1, line.size - 1));
    }
    Text value = {.arena = arena};
    for (size_t i = 1; line.data[i] != '\'' || line.data[++i] == '\''; i++) {
        text_add_byte(&value, line.data[i]);
    }
    return text_slice(&value);
}

// A brief run compiles the C for one regex in so many.
enum { BRIEF_SHARE = 16 };

typedef struct {
    Strings texts;
    Text list;                    // the patterns of the current list, a line each
    VECTOR(const char *) answers; // to those, by pattern and then by text
    Batch batch;
    uint32_t count;
    uint32_t simulated;
    uint32_t matches;
    double slowest;
} Tally;

static void check_regex(Arena *arena, Tally *run, const char *pattern, bool ignore_case) {
    const double start = clock_seconds();
    const Nfa *nfa = pattern_nfa(arena, pattern, (PatternOptions){.ignore_case = ignore_case});
    const Finder finder = finder_make(arena, nfa, false);
    const TaggedPlan *anchored = finder.search.plan.anchored;
    const double seconds = clock_seconds() - start;
    run->slowest = MAX(run->slowest, seconds);
    Oracle *oracle = oracle_make(arena, pattern, ignore_case);
    oracle_use_jit(oracle);
    for (const Slice *text = run->texts.items; text < run->texts.items + run->texts.count; text++) {
        const char *expected = oracle_groups(arena, oracle, *text, 0, false);
        EXPECT(strcmp(finder_search(arena, &finder, *text, 0), expected) == 0,
               "%s differs from PCRE2 on %s", pattern, text->data);
        PUSH(run->list.arena, &run->answers,
             strcmp(expected, "-") != 0 ? arena_string(run->list.arena, slice_of(expected)) : NULL);
        run->matches += strcmp(expected, "-") != 0;
    }
    oracle_free(oracle);
    text_printf(&run->list, "%s%s\n", ignore_case ? "(?i)" : "", pattern);
    if (getenv("MINDFA_BRIEF") == NULL || run->count % BRIEF_SHARE == 0) {
        const MatcherOptions options = {
            .title = slice_of(pattern),
            .apis = {[API_CAPTURES] = true},
            .style = run->count % 3 == 0 ? STYLE_DEFAULT : STYLE_SWITCH + run->count % 3};
        batch_add(&run->batch, nfa, options, &run->texts);
    }
    run->simulated += anchored && !anchored->tdfa->is_complete;
    run->count++;
}

// The list as one set: every rule that matches, and the groups of the first.
static void check_list(Arena *arena, Tally *run) {
    Input input = file_input(arena, INPUT_LINES, text_slice(&run->list), PLAIN);
    input.purpose = PURPOSE_SET;
    SetRun *set = set_run_make(
        arena, set_plan_make(arena, input_rules(arena, &input), (SetOptions){.with_groups = true}));
    int *rules = NEW_ARRAY(arena, int, set->plan->parts.count);
    size_t *spans = NEW_ARRAY(arena, size_t, set->plan->slot_count);
    for (uint32_t i = 0; i < run->texts.count; i++) {
        const size_t count = set_run_all(set, run->texts.items[i], rules);
        size_t next = 0;
        for (uint32_t rule = 0; rule < set->plan->parts.count; rule++) {
            const char *expected = run->answers.items[rule * run->texts.count + i];
            EXPECT(!expected || (next < count && rules[next++] == (int)rule + 1), "rule %u on %s",
                   rule + 1, run->texts.items[i].data);
            if (expected && next == 1) {
                const Range groups = set->plan->parts.items[rule].groups;
                assert_int_equal(set_run_first(set, run->texts.items[i], spans), rule + 1);
                assert_string_equal(spans_text(arena, spans, 1 + groups.high - groups.low),
                                    expected);
            }
        }
        assert_int_equal(next, count);
    }
    run->answers.count = 0;
    text_set_size(&run->list, 0);
}

TEST(uap_core) {
    Tally run = {.list = {.arena = arena}, .batch = batch_make(arena_child(arena))};
    for (Slice rest = data_read(arena, "uap-core/test_ua.yaml"), line;
         slice_next_line(&rest, &line);) {
        const Slice text = value_of(arena, line, "- user_agent_string:");
        if (text.data) {
            PUSH(arena, &run.texts, text);
        }
    }
    enter_folder(arena, "uap");
    const char *pattern = NULL;
    bool ignore_case = false;
    for (Slice rest = data_read(arena, "uap-core/regexes.yaml"), line;
         slice_next_line(&rest, &line);) {
        const char *next = value_of(arena, line, "- regex:").data;
        ignore_case = ignore_case || value_of(arena, line, "regex_flag:").data;
        const bool ends_list = rest.size == 0 || slice_contains(line, "_parsers:");
        if (pattern && (next || ends_list)) {
            Arena *scratch = arena_child(arena);
            check_regex(scratch, &run, pattern, ignore_case);
            arena_destroy(scratch);
            ignore_case = false;
        }
        if (run.batch.matchers.size > BATCH_BYTES ||
            (rest.size == 0 && run.batch.matcher_count > 0)) {
            batch_check(&run.batch, "clang -std=c99", "");
            arena_destroy(run.batch.arena);
            run.batch = batch_make(arena_child(arena));
        }
        if (pattern && ends_list) {
            check_list(arena, &run);
        }
        pattern = next || ends_list ? next : pattern;
    }
    printf(
        "uap-core: all %u regexes compile (%u to a partial DFA; the slowest in %.2f s) and agree "
        "with PCRE2 on %u strings, with %u matches\n",
        run.count, run.simulated, run.slowest, run.texts.count, run.matches);
    assert_true(run.matches > run.texts.count);
}

SUITE(CASE(uap_core))
