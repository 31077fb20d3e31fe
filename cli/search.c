#include "engine/search.h"
#include "cli/common/command.h"
#include "report/groups.h"

static int run(Arena *arena, const Arguments *arguments) {
    const bool json = arguments->values[FLAG_JSON];
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    const Groups groups = groups_of_rules(arena, json ? nfa->origin : NULL);
    const Search search = search_make(
        arena, search_plan_make(arena, nfa,
                                (SearchOptions){.longest = arguments->values[FLAG_LONGEST],
                                                .minimizer = arguments->minimizer}));
    const TaggedRun tagged =
        json ? tagged_run_make(arena, search_plan_groups(arena, &search.plan, groups))
             : (TaggedRun){0};
    size_t *spans = NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count);
    const Slice text = subject_read(arena, arguments);
    Text output = {.arena = arena};
    int status = EXIT_NO;
    Match match;
    for (size_t from = 0; search_find(&search, text, from, &match);
         from = match.end + (match.start == match.end)) {
        if (json) {
            mdfa_reader reader = reader_of(text, match.start);
            text_add(&output, "{");
            add_groups_json(&output, &groups, (uint32_t)tagged_match(&tagged, &reader, spans), text,
                            0, spans);
            flush_output_if_full(&output);
        } else {
            print_span(&output, text, match.start, match.end, nfa->alphabet->utf8);
        }
        status = EXIT_YES;
    }
    flush_output(&output);
    return status;
}

const Command command_search = {
    .name = "search",
    .synopsis = "INPUT [FILE] [--json]",
    .summary = "Find each successive match in a file or standard input.\n"
               "Prints START, END and the escaped text, separated by tabs. Offsets count bytes.\n"
               "--json prints an object a line, with the groups.\n"
               "The exit status is 0 if there is a match.",
    .example = "echo 'rooms 101 and 7b' | mindfa search '\\b[0-9]+\\b'",
    .flags = WITH(FLAG_JSON),
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
