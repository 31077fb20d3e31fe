#include "cli/common/command.h"
#include "pipeline/search_plan.h"

static int run(Arena *arena, const Arguments *arguments) {
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    const SearchPlan plan =
        search_plan_make(arena, nfa, arguments->values[FLAG_LONGEST], arguments->minimizer);
    const Slice text = subject_read(arena, arguments);
    Text output = {.arena = arena};
    int status = EXIT_NO;
    Match match;
    for (size_t from = 0; search_find(&plan, text, from, &match);
         from = match.end + (match.start == match.end)) {
        print_span(&output, text, match.start, match.end, nfa->alphabet->utf8);
        status = EXIT_YES;
    }
    flush_output(&output);
    return status;
}

const Command command_search = {
    .name = "search",
    .synopsis = "INPUT [FILE]",
    .summary = "Find each successive match in a file or standard input.\n"
               "Prints START, END and the escaped text, separated by tabs. Offsets count bytes.\n"
               "The exit status is 0 if there is a match.",
    .example = "echo 'rooms 101 and 7b' | mindfa search '\\b[0-9]+\\b'",
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
