#include "base/failure.h"
#include "cli/common/command.h"
#include "report/comparison.h"

static Comparison compare_as_searches(Arena *arena, const Arguments *arguments,
                                      const Input inputs[2]) {
    if (inputs[0].kind == INPUT_FLEX || inputs[1].kind == INPUT_FLEX) {
        fail(arena, PROBLEM_INPUT,
             "a flex file does not search; leave out --search to compare its tokens");
    }
    if (inputs[0].kind == INPUT_RULES && inputs[1].kind == INPUT_RULES) {
        note(arena, "--search compares where the first match lies, and not which rule it is of");
    }
    const Nfa *first = nfa_of_text(arena, &inputs[0]);
    return compare_searches(arena, (const Nfa *[]){first, nfa_of_text(arena, &inputs[1])},
                            (SearchOptions){.longest = arguments->values[FLAG_LONGEST],
                                            .minimizer = arguments->minimizer});
}

static int run(Arena *arena, const Arguments *arguments) {
    const Input first = input_read(arena, arguments, 0);
    const Input inputs[] = {first, input_read(arena, arguments, 1)};
    const Comparison comparison = arguments->values[FLAG_SEARCH]
                                      ? compare_as_searches(arena, arguments, inputs)
                                      : compare_inputs(arena, inputs, arguments->minimizer);
    write_result(
        arena, "-",
        (arguments->values[FLAG_JSON] ? comparison_json : comparison_text)(arena, &comparison));
    return comparison.equivalent ? EXIT_YES : EXIT_NO;
}

const Command command_equiv = {
    .name = "equiv",
    .synopsis = "INPUT INPUT [--syntax A,B] [--search] [--json]",
    .summary =
        "Say whether two inputs are equivalent, or give the shortest string that parts them.\n"
        "Two rule files, or two flex files, are equivalent if they pick the same rules.\n"
        "The exit status is 0 if they are.",
    .example = "mindfa equiv 'a(ba)*' '(ab)*a'",
    .flags = WITH(FLAG_FLEX) | WITH(FLAG_JSON) | WITH(FLAG_SEARCH),
    .input_count = 2,
    .run = run,
};
