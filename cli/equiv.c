#include "cli/common/command.h"
#include "report/comparison.h"

static int run(Arena *arena, const Arguments *arguments) {
    const Input first = input_read(arena, arguments, 0);
    const Input inputs[] = {first, input_read(arena, arguments, 1)};
    const Comparison comparison = compare_inputs(arena, inputs, arguments->minimizer);
    write_result(
        arena, "-",
        (arguments->values[FLAG_JSON] ? comparison_json : comparison_text)(arena, &comparison));
    return comparison.equivalent ? EXIT_YES : EXIT_NO;
}

const Command command_equiv = {
    .name = "equiv",
    .synopsis = "INPUT INPUT [--json]",
    .summary =
        "Say whether two inputs are equivalent, or give the shortest string that parts them.\n"
        "Two rule files, or two flex files, are equivalent if they pick the same rules.\n"
        "The exit status is 0 if they are.",
    .example = "mindfa equiv 'a(ba)*' '(ab)*a'",
    .flags = WITH(FLAG_FLEX) | WITH(FLAG_JSON),
    .input_count = 2,
    .run = run,
};
