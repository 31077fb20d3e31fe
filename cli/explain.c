#include "cli/common/command.h"
#include "report/explain/explanation_report.h"

static int run(Arena *arena, const Arguments *arguments) {
    const char *page = arguments->values[FLAG_HTML];
    protect_inputs(arena, arguments, page);
    const Input input = input_read(arena, arguments, 0);
    Explanation explanation = explanation_make(arena, &input);
    explanation.minimizer = arguments->minimizer;
    if (page) {
        write_result(arena, page, explanation_report(arena, &explanation, true, graphviz_draw));
    }
    if (arguments->values[FLAG_JSON]) {
        write_result(arena, "-", explanation_json(arena, &explanation));
    } else if (!page) {
        write_result(arena, "-", explanation_report(arena, &explanation, false, NULL));
    }
    return EXIT_YES;
}

const Command command_explain = {
    .name = "explain",
    .synopsis = "INPUT [--json] [--html FILE]",
    .summary = "Show the minimization step by step, and why the result is minimal.",
    .example = "mindfa explain --syntax textbook '(a+b)*aba(a+b)*'",
    .flags = WITH(FLAG_JSON) | WITH(FLAG_HTML),
    .input_count = 1,
    .run = run,
};
