#include "tests/support/batch.h"

#include "base/file.h"
#include "dfa/run.h"
#include "dfa/scanner.h"
#include "pipeline/search_plan.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

Batch batch_make(Arena *arena) {
    return (Batch){.arena = arena,
                   .matchers = {.arena = arena},
                   .table = {.arena = arena},
                   .texts = {.arena = arena}};
}

MatcherOptions every_api(const char *title, Style style, bool longest) {
    return (MatcherOptions){.title = slice_of(title),
                            .apis = {true, true, true, true, true},
                            .style = style,
                            .longest = longest};
}

static void note_answer(Batch *batch, size_t answer) {
    PUSH(batch->arena, &batch->answers, (uint32_t)answer);
}

typedef struct {
    const bool *apis;
    const Dfa *whole;
    const Dfa *tokens;
    SearchPlan plan;
} Interpreters;

// The order is that of tests/support/driver.c.
static void note_answers(Batch *batch, Arena *scratch, const Interpreters *run, Slice text) {
    if (run->apis[API_MATCH]) {
        note_answer(batch, dfa_match(run->whole, text) != 0);
    }
    if (run->apis[API_PREFIX]) {
        const LastMatch last = dfa_run_forward(run->tokens, text, 0);
        note_answer(batch, last.verdict != 0 ? last.position : NONE);
    }
    Match match;
    for (size_t from = 0; run->apis[API_SEARCH] && search_find(&run->plan, text, from, &match);
         from = match.end + (match.start == match.end)) {
        note_answer(batch, match.start);
        note_answer(batch, match.end);
    }
    if (run->apis[API_STREAM]) {
        note_answer(batch, dfa_match(run->whole, text) != 0);
    }
    if (run->apis[API_SCAN]) {
        Scanner scanner = scanner_make(scratch, run->tokens, text);
        for (Token token; scanner_next(&scanner, &token);) {
            note_answer(batch, token.rule != 0 ? token.rule : NONE);
            note_answer(batch, token.end);
        }
    }
    note_answer(batch, NONE);
}

static void add_texts(Batch *batch, const Strings *texts) {
    if (texts->items == batch->latest_texts) {
        return;
    }
    batch->latest_texts = texts->items;
    batch->latest_offset = batch->texts.size;
    for (uint32_t i = 0; i < texts->count; i++) {
        const uint32_t size = (uint32_t)texts->items[i].size;
        text_add_slice(&batch->texts, (Slice){(const char *)&size, sizeof size});
        text_add_slice(&batch->texts, texts->items[i]);
    }
}

static void add_matcher(Batch *batch, Arena *scratch, const Nfa *nfa, MatcherOptions options,
                        uint32_t text_count) {
    options.name = arena_printf(scratch, "m%u", batch->matcher_count++);
    text_add_slice(&batch->matchers, matcher_generate(scratch, nfa, &options).source);
    text_printf(&batch->table, "    {%zu, %u", batch->latest_offset, text_count);
    for (Api api = 0; api < API_COUNT; api++) {
        const bool adapted = api >= API_STREAM;
        if (options.apis[api] && adapted) {
            text_printf(&batch->matchers, "ADAPT_%s(%s)\n", api == API_STREAM ? "STREAM" : "SCAN",
                        options.name);
        }
        text_add(&batch->table, options.apis[api]
                                    ? arena_printf(scratch, ", %s_%s%s", options.name,
                                                   api_names[api], adapted ? "_all" : "")
                                    : ", NULL");
    }
    text_add(&batch->table, "},\n");
}

void batch_add(Batch *batch, const Nfa *nfa, MatcherOptions options, const Strings *texts) {
    Arena *scratch = arena_child(batch->arena);
    add_texts(batch, texts);
    add_matcher(batch, scratch, nfa, options, texts->count);
    Interpreters run = {.apis = options.apis};
    if (options.apis[API_MATCH] || options.apis[API_STREAM]) {
        run.whole = minimal_dfa(scratch, nfa, (SubsetOptions){0}, NULL);
    }
    if (options.apis[API_PREFIX] || options.apis[API_SCAN]) {
        run.tokens = minimal_dfa(scratch, nfa, TOKEN_OPTIONS, NULL);
    }
    if (options.apis[API_SEARCH]) {
        run.plan = search_plan_make(scratch, nfa, options.longest, NULL);
    }
    const char *title = arena_printf(batch->arena, "m%u: %.*s", batch->matcher_count - 1,
                                     SLICE_ARGUMENTS(options.title));
    for (uint32_t i = 0; i < texts->count; i++) {
        PUSH(batch->arena, &batch->questions,
             (Question){title, texts->items[i], batch->answers.count});
        note_answers(batch, scratch, &run, texts->items[i]);
    }
    arena_destroy(scratch);
}

static void compare_answers(const Batch *batch, Ids actual, const char *compiler) {
    for (uint32_t i = 0, question = 0; i < batch->answers.count; i++) {
        while (question + 1 < batch->questions.count &&
               batch->questions.items[question + 1].first_answer <= i) {
            question++;
        }
        if (i >= actual.count || actual.items[i] != batch->answers.items[i]) {
            const Question *asked = &batch->questions.items[question];
            Text text = {.arena = batch->arena};
            text_add_escaped(&text, asked->text, true);
            stop_test(__FILE__, __LINE__, "%s: %s on \"%.500s\": answer %u should be %d, not %d",
                      compiler, asked->title, text_string(&text), i - asked->first_answer,
                      (int)batch->answers.items[i], i < actual.count ? (int)actual.items[i] : 0);
        }
    }
    EXPECT(actual.count == batch->answers.count && actual.count > 0, "%u answers, not %u",
           actual.count, batch->answers.count);
}

void batch_check(const Batch *batch, const char *compiler, const char *runner) {
    Arena *scratch = arena_child(batch->arena);
    put_file(scratch, "matchers.inc",
             arena_printf(scratch, "%s\nstatic const Matcher matchers[] = {\n%s};\n",
                          batch->matchers.data, batch->table.data));
    file_write(scratch, "texts", text_slice(&batch->texts));
    SUCCEED(scratch, "%s -I. -DWITH_MATCHERS \"$MINDFA_ROOT/tests/support/driver.c\" -o driver",
            compiler);
    const Outcome outcome = shell(scratch, "%s ./driver <texts", runner);
    EXPECT(outcome.status == 0, "%s: the driver exits with %d\n%.4000s", compiler, outcome.status,
           outcome.errors);
    compare_answers(
        batch,
        (Ids){(const void *)outcome.output, (uint32_t)(outcome.output_size / sizeof(uint32_t))},
        compiler);
    arena_destroy(scratch);
}
