#include "report/stats.h"
#include "base/failure.h"
#include "cli/common/command.h"

typedef struct {
    Arena *arena;
    const Arguments *arguments;
    CountOptions options;
    VECTOR(Counts) rows;
    uint32_t failure_count;
    uint32_t index; // of the current input
    Input input;
    Counts stats;
} Survey;

static void measure(Arena *arena, void *data) {
    Survey *survey = data;
    survey->stats = counts_of(arena, &survey->input, survey->options);
}

// One input that fails does not cost the others their rows.
static void add_failure(Survey *survey, Slice title) {
    const Diagnostic *failure = &arena_context(survey->arena)->failure;
    print_diagnostic("mindfa", "error", failure);
    survey->failure_count++;
    const Counts row = {.title = title,
                        .error = arena_string(survey->arena, slice_of(failure->message))};
    PUSH(survey->arena, &survey->rows, row);
}

static void add_row(Survey *survey) {
    Arena *scratch = arena_child(survey->arena);
    arena_context(scratch)->steps_spent = 0; // each row is a job of its own
    const bool measured = attempt(scratch, measure, survey);
    arena_destroy(scratch);
    if (measured) {
        PUSH(survey->arena, &survey->rows, survey->stats);
    } else {
        add_failure(survey, input_title(&survey->input));
    }
}

static void add_rows(Arena *arena, void *data) {
    Survey *survey = data;
    Input *input = &survey->input;
    *input = input_read(arena, survey->arguments, survey->index);
    if (input->kind != INPUT_LINES || !survey->arguments->values[FLAG_EACH]) {
        add_row(survey);
        return;
    }
    input->kind = INPUT_PATTERN;
    for (Slice rest = input->source->text; next_pattern_line(input->source, &rest, &input->span);) {
        add_row(survey);
    }
}

static int run(Arena *arena, const Arguments *arguments) {
    const bool json = arguments->values[FLAG_JSON];
    const bool csv = arguments->values[FLAG_CSV];
    if (json && csv) {
        fail(arena, PROBLEM_INPUT, "give --json or --csv, not both");
    }
    Survey survey = {.arena = arena,
                     .arguments = arguments,
                     .options = {arguments->minimizer, arguments->values[FLAG_COMPARE],
                                 asks_for_captures(arena, arguments),
                                 arguments->values[FLAG_LONGEST]}};
    for (; survey.index < arguments->inputs.count; survey.index++) {
        if (!attempt(arena, add_rows, &survey)) {
            add_failure(&survey, slice_of(arguments->inputs.items[survey.index].text));
        }
    }
    if (survey.failure_count == 0 || survey.failure_count < survey.rows.count) {
        Text output = {.arena = arena};
        if (json || csv) {
            (json ? stats_print_json : stats_print_csv)(&output, survey.rows.items,
                                                        survey.rows.count);
        } else {
            stats_print_table(&output, survey.rows.items, survey.rows.count, output_width());
        }
        flush_output(&output);
    }
    return survey.failure_count > 0 ? EXIT_ERROR : EXIT_YES;
}

const Command command_stats = {
    .name = "stats",
    .synopsis = "INPUT... [--json | --csv] [--each] [--compare] [--api captures]",
    .summary = "Count the states before and after minimization.\n"
               "Counts leave out the dead state. Complete counts include it where a complete DFA "
               "needs it.\n--api captures adds the states and registers of the tagged DFA.",
    .example = "mindfa stats '(a|b)*abb' '[ab]*a[ab]{10}'",
    .flags = WITH(FLAG_FLEX) | WITH(FLAG_JSON) | WITH(FLAG_CSV) | WITH(FLAG_EACH) |
             WITH(FLAG_COMPARE) | WITH(FLAG_API),
    .input_count = UNBOUNDED,
    .run = run,
};
