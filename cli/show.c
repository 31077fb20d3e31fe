#include "base/file.h"
#include "cli/command.h"
#include "codegen/formats.h"

static int run(Arena *arena, const Arguments *arguments) {
    static const char *const stages[] = {"nfa", "dfa", "min", NULL};
    static const char *const formats[] = {"table", "dot", NULL};
    static void (*const writers[])(Text *, const View *) = {write_table, write_dot};
    const Stage stage = STAGE_NFA + argument_option(arena, arguments, FLAG_STAGE, stages,
                                                    STAGE_MINIMAL - STAGE_NFA);
    const uint32_t format = argument_option(arena, arguments, FLAG_FORMAT, formats, 0);
    const char *path = arguments->values[FLAG_OUTPUT];
    protect_inputs(arena, arguments, path);
    const Input input = input_read(arena, arguments, 0);
    const Pipeline pipeline = pipeline_run(arena, &input, stage, arguments->minimizer);
    const View view = view_of_stage(arena, &pipeline, stage, input_has_rules(&input));
    Text output = {.arena = arena};
    writers[format](&output, &view);
    file_write(arena, path ? path : "-", text_slice(&output));
    return EXIT_YES;
}

const Command command_show = {
    .name = "show",
    .synopsis = "INPUT [--stage STAGE] [--format FORMAT] [-o FILE]",
    .summary = "Print the automaton at any stage.",
    .example = "mindfa show '(a|b)*abb' --stage dfa --format dot",
    .flags = WITH(FLAG_FLEX) | WITH(FLAG_STAGE) | WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT),
    .input_count = 1,
    .run = run,
};
