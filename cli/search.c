#include "cli/common/subject.h"
#include "engine/finder.h"
#include "report/groups.h"

static int run(Arena *arena, const Arguments *arguments) {
    const bool json = arguments->values[FLAG_JSON];
    Input input = input_read(arena, arguments, 0);
    input.purpose = arguments->values[FLAG_LONGEST] ? PURPOSE_ANY : PURPOSE_SEARCH;
    input.with_groups = json;
    const Nfa *nfa = nfa_of_text(arena, &input);
    const Groups groups = groups_of_rules(arena, json ? nfa->origin : NULL);
    const RuleSet *named = nfa->origin && nfa->origin->rules.count > 1 ? nfa->origin : NULL;
    const SearchOptions options = {.longest = arguments->values[FLAG_LONGEST],
                                   .minimizer = arguments->minimizer,
                                   .with_groups = groups.rules || (json && named)};
    const SearchPlan plan = search_plan_make(arena, nfa, options);
    MatchFinder *finder = match_finder_make(arena, &plan, groups);
    size_t *spans = NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count);
    Text output = {.arena = arena};
    const TextCheck check = subject_check(arena, arguments, nfa, READING_IN_TEXT);
    int status = EXIT_NO;
    for (Subject subject = subject_open(arena, arguments, check); !subject.is_last;
         flush_output(&output)) {
        const Slice text = subject_refill(&subject, match_finder_release(finder));
        for (int rule; (rule = match_finder_next(finder, text, subject.is_last, spans)) > 0;
             status = EXIT_YES) {
            if (json) {
                text_add(&output, "{");
                if (named) {
                    text_printf(&output, "\"rule\": \"%s\", ",
                                rule_numbered(named, (uint32_t)rule)->name);
                }
                add_groups_json(&output, &groups, (uint32_t)rule, text, subject.offset, spans);
                flush_output_if_full(&output);
            } else {
                print_span(&output, subject.offset + spans[0],
                           slice_between(text, spans[0], spans[1]), nfa->alphabet->utf8);
            }
        }
    }
    return status;
}

const Command command_search = {
    .name = "search",
    .synopsis = "INPUT [FILE] [--json]",
    .summary =
        "Find each successive match in a file or standard input.\n"
        "Prints START, END and the escaped text, separated by tabs. Offsets count bytes.\n"
        "--json prints an object a line, with the groups, and the rule if there are several.\n"
        "The exit status is 0 if there is a match.",
    .example = "echo 'rooms 101 and 7b' | mindfa search '\\b[0-9]+\\b'",
    .flags = WITH(FLAG_JSON),
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
