#include "tests/fuzz/targets.h"

#include "analysis/counts.h"
#include "analysis/equivalence.h"
#include "codegen/flex/scanner.h"
#include "codegen/matcher/matcher.h"
#include "dfa/run.h"
#include "engine/search.h"
#include "engine/tokens.h"
#include "frontend/encoding.h"
#include "nfa/transform.h"
#include "report/explain/explanation_report.h"
#include "report/formats/formats.h"
#include "tests/support/finder.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"
#include "tests/support/samples.h"

// Whether this input goes on to C and to the written formats, which take most of the time.
static bool is_thorough;

// Takes the first byte as a choice.
static unsigned take(Slice *input) {
    const unsigned byte = input->size > 0 ? (unsigned char)input->data[0] : 0;
    *input = slice_from(*input, input->size > 0);
    return byte;
}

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

// The bytes are a program for a stack of patterns, so that every result is valid for PCRE2 too.
static const char *build_pattern(Arena *arena, Slice *program) {
    static const char *const atoms[] = {"a",   "b",      "é",    ".",    "[^a]",   "\\w",
                                        "\\s", "(?i:A)", "\\b",  "\\B",  "(?m:^)", "(?m:$)",
                                        "\\A", "\\z",    "(?:)", "[b-é]"};
    static const char *const repeats[] = {"*", "+", "?", "{2}", "{0,2}", "{2,}"};
    enum { MAX_STEPS = 14, MAX_REPEATS = 4 }; // PCRE2 writes repeats out, and gives up on more
    unsigned repeat_count = 0;
    const char *stack[MAX_STEPS + 1] = {"a"};
    size_t top = 0;
    for (unsigned steps = take(program) % MAX_STEPS; steps > 0; steps--) {
        const unsigned step = take(program);
        if (step % 4 == 0 && repeat_count++ < MAX_REPEATS) {
            stack[top] =
                arena_printf(arena, "(?:%s)%s", stack[top], repeats[step / 4 % COUNT_OF(repeats)]);
        } else if (step % 4 == 1 || top == 0) {
            stack[++top] = atoms[step / 4 % COUNT_OF(atoms)];
        } else {
            top--;
            stack[top] = arena_printf(arena, step % 4 == 2 ? "%s%s" : "(?:%s|%s)", stack[top],
                                      stack[top + 1]);
        }
    }
    return stack[top];
}

static void fuzz_pipeline(Arena *arena, Slice program) {
    const char *pattern = build_pattern(arena, &program);
    const Input input = pattern_input(arena, pattern, PLAIN);
    const Pipeline pipeline =
        pipeline_run(arena, &input, STAGE_MINIMAL, minimizers[take(&program) % 3]);
    const Search search =
        search_make(arena, search_plan_make(arena, pipeline.nfa, (SearchOptions){.longest = true}));
    Text text = {.arena = arena};
    while (program.size > 0 && text.size < 7) {
        text_add(&text, valid_text_pieces[take(&program) % 12]);
    }
    Oracle *oracle = oracle_make(arena, pattern, false);
    Match expected = {0};
    Match actual = {0};
    const bool exists = oracle_search(oracle, text_slice(&text), 0, true, &expected);
    const bool matches = exists && expected.end - expected.start == text.size;
    oracle_free(oracle);
    EXPECT(dfa_match(pipeline.minimal.dfa, text_slice(&text)) == matches &&
               search_find(&search, text_slice(&text), 0, &actual) == exists &&
               (!exists || memcmp(&actual, &expected, sizeof actual) == 0),
           "%s differs from PCRE2 on \"%s\"", pattern, text_string(&text));
}

typedef struct {
    const char *text;
    bool may_be_empty;
    bool has_group;
} Portion;

// No group goes inside a lookaround, and only `repeats_empty` lets what may be empty repeat.
static Portion wrap_part(Arena *arena, Portion part, unsigned choice, bool repeats_empty) {
    static const char *const repeats[] = {"*",     "?", "*?", "??", "*+",
                                          "{0,2}", "+", "+?", "++", "{2}"};
    static const char *const openings[] = {"(", "(?>", "(?=", "(?!"};
    enum { OPTIONAL_REPEATS = 6 };
    const unsigned kind = choice / 2;
    if (choice % 2 == 0 && (repeats_empty || !part.may_be_empty)) {
        return (Portion){
            arena_printf(arena, "(?:%s)%s", part.text, repeats[kind % COUNT_OF(repeats)]),
            part.may_be_empty || kind % COUNT_OF(repeats) < OPTIONAL_REPEATS, part.has_group};
    }
    const size_t opening = kind % (part.has_group ? 2 : COUNT_OF(openings));
    return (Portion){arena_printf(arena, "%s%s)", openings[opening], part.text),
                     part.may_be_empty || opening >= 2, part.has_group || opening == 0};
}

static const char *build_groups(Arena *arena, Slice *program) {
    static const char *const atoms[] = {"a",      "b",           "é",   ".",   "[^a]",
                                        "\\w",    "ab",          "\\R", "\\b", "(?m:$)",
                                        "(?<=a)", "(?<!\\w|b.)", "(?:)"};
    enum { MAX_STEPS = 12, FIRST_EMPTY_ATOM = 8, MAX_REPEATS = 4 };
    unsigned repeat_count = 0;
    Portion stack[MAX_STEPS + 1] = {{"a", false, false}};
    size_t top = 0;
    const unsigned header = take(program);
    for (unsigned steps = header / 2 % MAX_STEPS; steps > 0; steps--) {
        const unsigned step = take(program);
        if (step % 4 == 0) {
            repeat_count += step / 4 % 2 == 0;
            stack[top] =
                wrap_part(arena, stack[top], step / 4 | (repeat_count > MAX_REPEATS), header % 2);
        } else if (step % 4 == 1 || top == 0) {
            const unsigned atom = step / 4 % COUNT_OF(atoms);
            stack[++top] = (Portion){atoms[atom], atom >= FIRST_EMPTY_ATOM, false};
        } else {
            const Portion right = stack[top--];
            const Portion left = stack[top];
            stack[top] = (Portion){
                arena_printf(arena, step % 4 == 2 ? "%s%s" : "(?:%s|%s)", left.text, right.text),
                step % 4 == 2 ? left.may_be_empty && right.may_be_empty
                              : left.may_be_empty || right.may_be_empty,
                left.has_group || right.has_group};
        }
    }
    // With a lookaround, rounds that are empty follow PCRE and not RE2.
    return arena_printf(arena, "%s%s", header % 2 ? "(?!!)" : "", stack[top].text);
}

static bool agrees(const char *spans, const char *expected) {
    return strcmp(spans, expected) == 0 || strcmp(expected, ORACLE_GAVE_UP) == 0;
}

static void fuzz_groups(Arena *arena, Slice program) {
    const char *pattern = build_groups(arena, &program);
    const Finder finder = finder_make(arena, pattern_nfa(arena, pattern, PLAIN), false);
    Text text = {.arena = arena};
    while (program.size > 0 && text.size < 8) {
        text_add(&text, valid_text_pieces[take(&program) % 12]);
    }
    const char *found = finder_search(arena, &finder, text_slice(&text), 0);
    const char *whole = finder_match(arena, &finder, text_slice(&text));
    arena_context(arena)->limits = DEFAULT_LIMITS; // nothing may fail while the oracle lives
    Oracle *oracle =
        oracle_make(arena, arena_printf(arena, "(*LIMIT_MATCH=50000)%s", pattern), false);
    const bool agree = agrees(found, oracle_groups(arena, oracle, text_slice(&text), 0, false)) &&
                       agrees(whole, oracle_groups(arena, oracle, text_slice(&text), 0, true));
    oracle_free(oracle);
    EXPECT(agree, "%s differs from PCRE2 on \"%s\"", pattern, text_string(&text));
}

const FuzzTarget fuzz_targets[] = {{"groups", fuzz_groups},     {"pattern", fuzz_pattern},
                                   {"rules", fuzz_rules},       {"syntaxes", fuzz_syntaxes},
                                   {"sets", fuzz_sets},         {"modes", fuzz_modes},
                                   {"flex", fuzz_flex},         {"table", fuzz_automaton},
                                   {"att", fuzz_automaton},     {"jflap", fuzz_automaton},
                                   {"dot", fuzz_automaton},     {"json", fuzz_automaton},
                                   {"listing", fuzz_automaton}, {"latex", fuzz_automaton},
                                   {"pipeline", fuzz_pipeline}, {NULL, NULL}};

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
