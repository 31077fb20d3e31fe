#include "tests/support/harness.h"

#include "dfa/run.h"
#include "frontend/encoding.h"

#include <stdio.h>
#include <stdlib.h>

static char warnings[1 << 14];

static void record_warning(void *listener, const Diagnostic *warning) {
    (void)listener;
    const size_t used = strlen(warnings);
    snprintf(warnings + used, sizeof warnings - used, "%u:%u: %s\n", warning->line, warning->column,
             warning->message);
}

const char *warnings_so_far(void) {
    return warnings;
}

typedef struct {
    void (*body)(Arena *arena);
} Test;

static void call_body(Arena *arena, void *data) {
    ((Test *)data)->body(arena);
}

void run_test_body(void (*body)(Arena *arena)) {
    Context context = {.limits = DEFAULT_LIMITS, .on_warning = record_warning};
    warnings[0] = '\0';
    Arena *arena = arena_create(&context);
    const bool passed = attempt(arena, call_body, &(Test){body});
    arena_destroy(arena);
    EXPECT(passed, "%s\n%s", context.failure.message, context.failure.excerpt);
    assert_int_equal(context.memory_used, 0);
}

void stop_test(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    _fail(file, line);
    abort();
}

void expect_contains(const char *file, int line, const char *text, const char *part) {
    if (!strstr(text, part)) {
        stop_test(file, line, "expected \"%s\" in:\n%.4000s", part, text);
    }
}

// Each input begins a job, with a whole budget of work.
static Input input_of(Arena *arena, InputKind kind, const Source *source, PatternOptions options) {
    arena_context(arena)->steps_spent = 0;
    return (Input){
        .kind = kind, .source = source, .span = source_whole(source), .options = options};
}

Input pattern_input(Arena *arena, const char *pattern, PatternOptions options) {
    return input_of(arena, INPUT_PATTERN, source_verbatim(arena, NULL, slice_of(pattern)), options);
}

Input file_input(Arena *arena, InputKind kind, Slice content, PatternOptions options) {
    return input_of(arena, kind, source_decode(arena, "test", content), options);
}

Input automaton_input(Arena *arena, const char *content) {
    return file_input(arena, INPUT_AUTOMATON, slice_of(content), PLAIN);
}

const Nfa *pattern_nfa(Arena *arena, const char *pattern, PatternOptions options) {
    const Input input = pattern_input(arena, pattern, options);
    return nfa_of_text(arena, &input);
}

Pipeline pattern_pipeline(Arena *arena, const char *pattern, PatternOptions options) {
    const Input input = pattern_input(arena, pattern, options);
    return pipeline_run(arena, &input, STAGE_MINIMAL, NULL);
}

bool input_matches(Arena *arena, Input input, Slice text) {
    return dfa_match(whole_dfa(arena, nfa_of_text(arena, &input), NULL), text) != 0;
}

static void run_pipeline(Arena *arena, void *input) {
    pipeline_run(arena, input, STAGE_MINIMAL, NULL);
}

Diagnostic input_failure(Arena *arena, Input input) {
    Arena *scratch = arena_child(arena);
    EXPECT(!attempt(scratch, run_pipeline, &input), "no error for: %.200s",
           input.source->text.data);
    arena_destroy(scratch);
    return arena_context(arena)->failure;
}

bool dfas_identical(const Dfa *left, const Dfa *right) {
    bool same = left->state_count == right->state_count &&
                left->class_count == right->class_count &&
                ids_equal((Ids){left->starts, dfa_start_count(left)},
                          (Ids){right->starts, dfa_start_count(right)}) &&
                ids_equal((Ids){left->class_of, left->alphabet->count},
                          (Ids){right->class_of, right->alphabet->count});
    for (uint32_t state = 0; same && state < left->state_count; state++) {
        for (Side side = 0; side < SIDE_COUNT; side++) {
            same = same && dfa_verdict(left, state, side) == dfa_verdict(right, state, side);
        }
        for (uint32_t class_id = 0; class_id < left->class_count; class_id++) {
            same = same && dfa_follow(left, state, class_id) == dfa_follow(right, state, class_id);
        }
    }
    return same;
}
