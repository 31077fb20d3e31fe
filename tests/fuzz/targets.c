#include "tests/fuzz/targets.h"

#include "analysis/counts.h"
#include "analysis/equivalence.h"
#include "codegen/flex/scanner.h"
#include "codegen/matcher/matcher.h"
#include "engine/search.h"
#include "engine/tokens.h"
#include "frontend/encoding.h"
#include "nfa/transform.h"
#include "report/explain/explanation_report.h"
#include "report/formats/formats.h"
#include "tests/fuzz/answers.h"
#include "tests/fuzz/programs.h"
#include "tests/support/harness.h"

// Whether this input goes on to C and to the written formats, which take most of the time.
static bool is_thorough;

static PatternOptions options_of(unsigned choice) {
    return (PatternOptions){.dialect = choice % 4,
                            .ignore_case = choice & 4,
                            .bytes = choice & 8,
                            .boolean = choice & 16,
                            .alphabet = choice >= 0xE0 ? "ab01é" : NULL};
}

typedef struct {
    const Input *input;
    Input back;
    bool equivalent;
} RoundTrip;

static void read_back(Arena *arena, void *data) {
    RoundTrip *trip = data;
    const Nfa *nfa = pipeline_run(arena, trip->input, STAGE_NFA, NULL).nfa;
    trip->equivalent =
        compare_languages(arena, nfa, pipeline_run(arena, &trip->back, STAGE_NFA, NULL).nfa, NULL)
            .equivalent;
}

// Writes one format at one stage. Those that can be read must give the same language.
static void check_format(Arena *arena, const Input *input, unsigned choice) {
    const Stage stage = STAGE_NFA + choice % 3;
    FormatWriter *writer = format_writers[choice / 3 % 8];
    const Pipeline pipeline = pipeline_run(arena, input, stage, minimizers[choice / 24 % 4]);
    const Diagram diagram = diagram_of_stage(arena, input, &pipeline, stage);
    Text text = {.arena = arena};
    writer(&text, &diagram);
    if (writer == write_table || writer == write_att || writer == write_jflap ||
        writer == write_dot || writer == write_json) {
        RoundTrip trip = {input, file_input(arena, INPUT_AUTOMATON, text_slice(&text), PLAIN),
                          true};
        const bool read = attempt(arena, read_back, &trip);
        const Diagnostic *failure = &arena_context(arena)->failure;
        EXPECT(read ? trip.equivalent : failure->problem == PROBLEM_BUDGET,
               "this does not read back: %s\n%.2000s", read ? "" : failure->message, text.data);
    }
}

static void generate(Arena *arena, const Input *input, unsigned choice) {
    MatcherOptions options = matcher_defaults(input);
    options.apis[choice % API_COUNT] = true;
    options.style = choice / API_COUNT % STYLE_COUNT;
    EXPECT(matcher_generate(arena, nfa_of_text(arena, input), &options).source.size > 0,
           "no source");
}

static void fuzz_pattern(Arena *arena, Slice text) {
    const PatternOptions options = options_of(take(&text));
    const unsigned choice = take(&text);
    const Source *source = source_verbatim(arena, NULL, text);
    const Input input = {
        .kind = INPUT_PATTERN, .source = source, .span = source_whole(source), .options = options};
    if (is_thorough) {
        (choice % 2 ? generate : check_format)(arena, &input, choice / 2);
    } else {
        pipeline_run(arena, &input, STAGE_MINIMAL, NULL);
    }
}

static void fuzz_rules(Arena *arena, Slice text) {
    const PatternOptions options = options_of(take(&text));
    const unsigned choice = take(&text);
    Input input = file_input(arena, choice % 2 ? INPUT_RULES : INPUT_LINES, text, options);
    input.must_match_all = choice & 2;
    if (!is_thorough) {
        pipeline_run(arena, &input, STAGE_MINIMAL, NULL);
        return;
    }
    generate(arena, &input, choice / 4);
    EXPECT(compare_inputs(arena, (Input[]){input, input}, NULL).equivalent,
           "the file differs from itself");
}

static PatternOptions options_of_engine(unsigned choice) {
    return (PatternOptions){
        .dialect = DIALECT_PCRE + choice % 8 % 5, .bytes = choice & 8, .ignore_case = choice & 16};
}

static void fuzz_syntaxes(Arena *arena, Slice text) {
    const PatternOptions options = options_of_engine(take(&text));
    const unsigned choice = take(&text);
    const Source *source = source_verbatim(arena, NULL, text);
    const Input input = {
        .kind = INPUT_PATTERN, .source = source, .span = source_whole(source), .options = options};
    if (is_thorough) {
        generate(arena, &input, choice);
    } else {
        pipeline_run(arena, &input, STAGE_NFA, NULL);
    }
}

// The rules are their own text, and each answers as a search for it alone does.
static void fuzz_sets(Arena *arena, Slice text) {
    Input input = file_input(arena, INPUT_LINES, slice_from(text, text.size > 0),
                             options_of_engine(take(&(Slice){text.data, text.size})));
    input.purpose = PURPOSE_SET;
    const RuleSet *rules = input_rules(arena, &input);
    const SetPlan *plan = set_plan_make(arena, rules, (SetOptions){0});
    int *matching = NEW_ARRAY(arena, int, (size_t)plan->parts.count + 1);
    set_run_all(set_run_make(arena, plan), text, matching);
    for (uint32_t i = 0; is_thorough && i < plan->parts.count; i++) {
        const Nfa *alone = nfa_spelled(
            arena, nfa_of_rules(arena, rules_of_parts(arena, rules, &plan->parts.items[i], 1)),
            true);
        const Search search =
            search_make(arena, search_plan_make(arena, alone, (SearchOptions){0}));
        const bool is_listed = *matching == (int)i + 1;
        EXPECT(search_find(&search, text, 0, &(Match){0}) == is_listed, "rule %u differs alone",
               i + 1);
        matching += is_listed;
    }
}

// A rule file scans itself. Its tokens are in order, and none is empty.
static void fuzz_modes(Arena *arena, Slice text) {
    const PatternOptions options = {.bytes = take(&text) & 8};
    Input input = file_input(arena, INPUT_RULES, text, options);
    input.depth = 2;
    if (!is_thorough) {
        input_rules(arena, &input);
        return;
    }
    Tokens tokens = tokens_make(arena, nfa_of_text(arena, &input), ONLY_GROUP_0, false, NULL);
    tokens_begin(&tokens, text);
    for (Token token = {0}, last = token; tokens_next(&tokens, &token); last = token) {
        EXPECT(last.end <= token.start && token.start < token.end, "a token at %zu is out of place",
               token.start);
    }
    generate(arena, &input, (unsigned)text.size);
    EXPECT(compare_inputs(arena, (Input[]){input, input}, NULL).equivalent,
           "the file differs from itself");
}

static void fuzz_flex(Arena *arena, Slice text) {
    const Input input = file_input(arena, INPUT_FLEX, text, PLAIN);
    const FlexPlan plan = flex_plan_make(arena, input_flex_file(arena, &input));
    if (!is_thorough) {
        return;
    }
    scanner_source(arena, &plan, "lex.yy.c");
    scanner_header(arena, &plan, "lex.yy.h");
    scanner_backup_report(arena, &plan);
    const Pipeline pipeline = pipeline_run(arena, &input, STAGE_MINIMAL, NULL);
    const Diagram diagram = diagram_of_stage(arena, &input, &pipeline, STAGE_NFA + text.size % 3);
    format_writers[text.size / 3 % 5](&(Text){.arena = arena}, &diagram);
    EXPECT(compare_inputs(arena, (Input[]){input, input}, NULL).equivalent,
           "the file differs from itself");
}

// The formats share a door, and each is fuzzed from inputs of its own.
static void fuzz_automaton(Arena *arena, Slice text) {
    const unsigned flags = take(&text);
    const unsigned choice = take(&text);
    Input input = file_input(arena, INPUT_AUTOMATON, text, PLAIN);
    input.automaton = (AutomatonOptions){
        flags % 16 == 0 ? source_decode(arena, "symbols", slice_of("<eps> 0\na 1\ncoin 2\n"))
                        : NULL,
        flags & 1, flags & 2, flags & 8, flags & 4};
    check_format(arena, &input, choice);
    if (flags & 64) {
        counts_of(arena, &input, (CountOptions){.compare = true});
        const Explanation explanation = explanation_make(arena, &input);
        explanation_json(arena, &explanation);
        explanation_report(arena, &explanation, flags & 32, NULL);
    }
}

const FuzzTarget fuzz_targets[] = {
    {"groups", fuzz_groups},     {"pattern", fuzz_pattern},     {"rules", fuzz_rules},
    {"syntaxes", fuzz_syntaxes}, {"sets", fuzz_sets},           {"modes", fuzz_modes},
    {"flex", fuzz_flex},         {"table", fuzz_automaton},     {"att", fuzz_automaton},
    {"jflap", fuzz_automaton},   {"dot", fuzz_automaton},       {"json", fuzz_automaton},
    {"listing", fuzz_automaton}, {"latex", fuzz_automaton},     {"pipeline", fuzz_pipeline},
    {"pruning", fuzz_pruning},   {"classify", fuzz_classify},   {"check", fuzz_check},
    {"pieces", fuzz_pieces},     {"templates", fuzz_templates}, {NULL, NULL}};

typedef struct {
    const FuzzTarget *target;
    Slice input;
} Trial;

static void run_trial(Arena *arena, void *data) {
    const Trial *trial = data;
    trial->target->run(arena, trial->input);
}

static void ignore_warning(void *listener, const Diagnostic *warning) {
    (void)listener, (void)warning;
}

void fuzz_one(const FuzzTarget *target, Slice input, bool thorough) {
    is_thorough = thorough;
    Context context = {.limits = {100, 1 << 21}, .on_warning = ignore_warning};
    Arena *arena = arena_create(&context);
    const bool done = attempt(arena, run_trial, &(Trial){target, input});
    arena_destroy(arena);
    EXPECT(done || context.failure.problem != PROBLEM_SYSTEM, "%s", context.failure.message);
    EXPECT(context.memory_used == 0, "%zu bytes were not freed", context.memory_used);
}
