#include "tests/support/batch.h"

#include "base/file.h"
#include "dfa/run.h"
#include "engine/tagged_scanner.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

Batch batch_make(Arena *arena) {
    return (Batch){.arena = arena,
                   .matchers = {.arena = arena},
                   .table = {.arena = arena},
                   .texts = {.arena = arena},
                   .sources = interner_make(arena)};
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

static bool scans_only(const Nfa *nfa, const bool *apis) {
    return apis[API_SCAN] && nfa->origin && rule_numbered(nfa->origin, 1)->name;
}

typedef struct {
    const bool *apis;
    const Nfa *nfa;
    const Dfa *whole;
    const Dfa *tokens;         // unless the rules look around
    const TaggedPlan *longest; // if they do, or for groups
    Finder finder;             // only the search, without captures
} Interpreters;

static void note_spans(Batch *batch, const Interpreters *run, const size_t *spans) {
    for (size_t i = 0; i < 2 * (size_t)run->finder.groups.count; i++) {
        note_answer(batch, spans[i]);
    }
}

static size_t prefix_of(Arena *arena, const Interpreters *run, Slice text) {
    if (run->tokens) {
        const DfaTable *table = dfa_table_make(arena, run->tokens);
        Run forward = run_begin(table, text, 0);
        run_forward(table, text, &forward, SIZE_MAX);
        return forward.last.verdict != 0 ? forward.last.position : NONE;
    }
    const TaggedRun tagged = tagged_run_make(arena, run->longest);
    size_t *spans = NEW_ARRAY(arena, size_t, run->longest->program->tags.slot_count);
    mdfa_reader reader = reader_of(text, 0);
    return tagged_match(&tagged, &reader, spans) != 0 ? spans[1] : NONE;
}

// Where there are both, the plain scanner and the tagged one must agree.
static void note_tokens(Batch *batch, Arena *scratch, const Interpreters *run, Slice text,
                        bool with_groups) {
    Scanner plain = run->tokens ? scanner_make(scratch, run->tokens, text) : (Scanner){0};
    TaggedScanner tagged =
        run->longest ? tagged_scanner_make(scratch, run->longest, text, run->nfa->alphabet->utf8)
                     : (TaggedScanner){0};
    for (Token token;
         run->tokens ? scanner_next(&plain, &token) : tagged_scanner_next(&tagged, &token);) {
        note_answer(batch, token.rule != 0 ? token.rule : NONE);
        note_answer(batch, token.end);
        if (with_groups) {
            EXPECT(!run->tokens || tagged_scanner_next(&tagged, &token),
                   "the tagged scanner ends early");
            note_spans(batch, run, tagged.spans);
        }
    }
}

static void note_groups(Batch *batch, Arena *scratch, const Interpreters *run, Slice text) {
    const size_t *spans = run->finder.spans;
    for (size_t from = 0; strcmp(finder_search(scratch, &run->finder, text, from), "-") != 0;
         from = spans[1] + (spans[0] == spans[1])) {
        note_spans(batch, run, spans);
    }
    if (strcmp(finder_match(scratch, &run->finder, text), "-") != 0) {
        note_spans(batch, run, spans);
    }
}

// By the loop over a search, which is what a finder must agree with.
static void note_matches(Batch *batch, const Interpreters *run, Slice text) {
    const Finder *finder = &run->finder;
    size_t from = 0;
    for (int rule; (rule = search_find_groups(&finder->search, &finder->searched, text, from,
                                              finder->spans)) != 0;
         from = finder->spans[1] + (finder->spans[0] == finder->spans[1])) {
        for (size_t i = 0; i < (run->apis[API_CAPTURES] ? 2 * (size_t)finder->groups.count : 2);
             i++) {
            note_answer(batch, finder->spans[i]);
        }
        note_answer(batch, (size_t)rule);
    }
}

// The order is that of tests/support/driver.c.
static void note_answers(Batch *batch, Arena *scratch, const Interpreters *run, Slice text) {
    if (run->apis[API_MATCH]) {
        note_answer(batch, dfa_match(run->whole, text) != 0);
    }
    if (run->apis[API_PREFIX]) {
        note_answer(batch, prefix_of(scratch, run, text));
    }
    Match match;
    for (size_t from = 0;
         run->apis[API_SEARCH] && search_find(&run->finder.search, text, from, &match);
         from = match.end + (match.start == match.end)) {
        note_answer(batch, match.start);
        note_answer(batch, match.end);
    }
    if (run->apis[API_STREAM]) {
        note_answer(batch, dfa_match(run->whole, text) != 0);
    }
    if (run->apis[API_SCAN]) {
        note_tokens(batch, scratch, run, text, run->apis[API_CAPTURES]);
    }
    if (run->apis[API_CAPTURES] && !scans_only(run->nfa, run->apis)) {
        note_groups(batch, scratch, run, text);
    }
    if (run->apis[API_PUSH]) {
        note_tokens(batch, scratch, run, text, false);
    }
    if (run->apis[API_FIND]) {
        note_matches(batch, run, text);
    }
    note_answer(batch, NONE);
}

static Interpreters interpreters_of(Arena *arena, const Nfa *nfa, const MatcherOptions *options) {
    const bool *apis = options->apis;
    Interpreters run = {.apis = apis, .nfa = nfa, .finder = {.groups = ONLY_GROUP_0}};
    if (apis[API_MATCH] || apis[API_STREAM]) {
        run.whole = whole_dfa(arena, nfa, NULL);
    }
    if (apis[API_CAPTURES] || apis[API_FIND]) {
        run.finder = finder_make(arena, nfa, options->longest);
    } else if (apis[API_SEARCH]) {
        run.finder.search = search_make(
            arena, search_plan_make(arena, nfa, (SearchOptions){.longest = options->longest}));
    }
    if (apis[API_PREFIX] || apis[API_SCAN]) {
        const uint32_t budget = arena_context(arena)->limits.max_states;
        run.tokens = nfa->ignores_lookaround || budget < DEFAULT_MAX_STATES
                         ? NULL
                         : minimal_dfa(arena, nfa, TOKEN_OPTIONS, NULL);
        run.longest =
            !run.tokens || apis[API_CAPTURES]
                ? token_plan_make(arena, nfa, apis[API_CAPTURES] ? run.finder.groups : ONLY_GROUP_0,
                                  options->longest, NULL)
                : NULL;
    }
    return run;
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

// Many patterns come to the same code, which is compiled only once. Returns the name that it has.
static const char *add_source(Batch *batch, Arena *scratch, Slice source, const char *name) {
    Text key = {.arena = scratch};
    for (size_t at = 0; at < source.size; at++) {
        const Slice rest = slice_from(source, at);
        if (rest.data[0] == 'm' && slice_starts_with(rest, name) &&
            rest.data[strlen(name)] == '_') {
            at += strlen(name) - 1;
        } else if ((at == 0 || rest.data[-1] == '\n') && slice_starts_with(rest, "/*")) {
            at += (size_t)(strstr(rest.data, "*/") - rest.data);
        } else {
            text_add_byte(&key, rest.data[0]);
        }
    }
    const uint32_t id = intern(&batch->sources, text_slice(&key));
    if (id == batch->owners.count) {
        PUSH(batch->arena, &batch->owners, batch->matcher_count - 1);
        text_add_slice(&batch->matchers, source);
        return name;
    }
    return arena_printf(scratch, "m%u", batch->owners.items[id]);
}

static void add_matcher(Batch *batch, Arena *scratch, const Nfa *nfa, MatcherOptions options,
                        uint32_t text_count) {
    options.name = arena_printf(scratch, "m%u", batch->matcher_count++);
    const char *own = options.name;
    options.name = add_source(batch, scratch, matcher_generate(scratch, nfa, &options).source, own);
    const bool is_new = options.name == own;
    text_printf(&batch->table, "    {%zu, %u", batch->latest_offset, text_count);
    for (Api api = 0; api <= API_PUSH; api++) {
        static const char *const adapters[API_COUNT] = {[API_STREAM] = "STREAM",
                                                        [API_SCAN] = "SCAN",
                                                        [API_CAPTURES] = "CAPTURES",
                                                        [API_PUSH] = "PUSH"};
        const bool wanted =
            options.apis[api] && !(api == API_CAPTURES && scans_only(nfa, options.apis));
        if (wanted && adapters[api] && is_new) {
            text_printf(&batch->matchers, "ADAPT_%s%s(%s)\n", adapters[api],
                        api == API_SCAN && options.apis[API_CAPTURES] ? "_CAPTURES" : "",
                        options.name);
        }
        text_add(&batch->table, wanted ? arena_printf(scratch, ", %s_%s%s", options.name,
                                                      api_names[api], adapters[api] ? "_all" : "")
                                       : ", NULL");
    }
    if (options.apis[API_FIND] && is_new) {
        text_printf(&batch->matchers, "ADAPT_FIND%s(%s)\n",
                    options.apis[API_CAPTURES] ? "_CAPTURES" : "", options.name);
    }
    text_add(&batch->table, options.apis[API_FIND]
                                ? arena_printf(scratch, ", %s_find_all},\n", options.name)
                                : ", NULL},\n");
}

void batch_add(Batch *batch, const Nfa *nfa, MatcherOptions options, const Strings *texts) {
    Arena *scratch = arena_child(batch->arena);
    options.apis[API_PUSH] = options.apis[API_SCAN] &&
                             arena_context(scratch)->limits.max_states == DEFAULT_MAX_STATES &&
                             !nfa->ignores_lookaround && batch->matcher_count % 3 == 0;
    add_texts(batch, texts);
    add_matcher(batch, scratch, nfa, options, texts->count);
    const Interpreters run = interpreters_of(scratch, nfa, &options);
    const char *title = arena_printf(batch->arena, "m%u: %.*s", batch->matcher_count - 1,
                                     SLICE_ARGUMENTS(options.title));
    for (uint32_t i = 0; i < texts->count; i++) {
        PUSH(batch->arena, &batch->questions,
             (Question){title, texts->items[i], batch->answers.count});
        Arena *for_text = arena_child(scratch);
        note_answers(batch, for_text, &run, texts->items[i]);
        arena_destroy(for_text);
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
