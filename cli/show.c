#include "cli/common/command.h"
#include "report/formats/formats.h"

static int run(Arena *arena, const Arguments *arguments) {
    static const char *const stages[] = {"nfa", "dfa", "min", NULL};
    const Stage stage = STAGE_NFA + argument_option(arena, arguments, FLAG_STAGE, stages,
                                                    STAGE_MINIMAL - STAGE_NFA);
    const uint32_t format = argument_option(arena, arguments, FLAG_FORMAT, format_names, 0);
    const char *path = arguments->values[FLAG_OUTPUT];
    const char *symbols_path = arguments->values[FLAG_WRITE_SYMBOLS];
    protect_inputs(arena, arguments, path);
    protect_inputs(arena, arguments, symbols_path);
    const Input input = input_read(arena, arguments, 0);
    const Pipeline pipeline = pipeline_run(arena, &input, stage, arguments->minimizer);
    Diagram diagram = diagram_of_stage(arena, &input, &pipeline, stage);
    diagram.names = arguments->values[FLAG_NUMBERED] ? NULL : diagram.names;
    Text automaton = {.arena = arena};
    Text symbols = {.arena = arena};
    format_writers[format](&automaton, &diagram);
    if (symbols_path) {
        write_att_symbols(&symbols, &diagram);
    }
    const Output outputs[] = {{path ? path : "-", text_slice(&automaton)},
                              {symbols_path, text_slice(&symbols)}};
    write_results(arena, outputs, symbols_path ? 2 : 1);
    return EXIT_YES;
}

const Command command_show = {
    .name = "show",
    .synopsis = "INPUT [--stage STAGE] [--format FORMAT] [-o FILE]",
    .summary = "Print the automaton at any stage.",
    .example = "mindfa show '(a|b)*abb' --stage dfa --format dot",
    .flags = WITH(FLAG_FLEX) | WITH(FLAG_STAGE) | WITH(FLAG_FORMAT) | WITH(FLAG_OUTPUT) |
             WITH(FLAG_NUMBERED) | WITH(FLAG_WRITE_SYMBOLS),
    .input_count = 1,
    .run = run,
};
