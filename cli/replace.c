#include "base/failure.h"
#include "cli/common/subject.h"
#include "engine/finder.h"

#include <ctype.h>
#include <string.h>

// Other tools write \1 or $name, which are plain text here.
static void warn_of_habits(Arena *arena, const Source *source, const mdfa_group_name *names) {
    const char *with = source->text.data;
    for (uint32_t at = 0; with[at] != '\0'; at += with[at] == with[at + 1] ? 2 : 1) {
        if (with[at] == '\\' && isdigit((unsigned char)with[at + 1])) {
            warn_at(arena, source, (Span){at, at + 2},
                    "this is plain text; for the group, write $%c", with[at + 1]);
        }
        for (const mdfa_group_name *own = names; with[at] == '$' && own->name; own++) {
            if (slice_starts_with(slice_of(with + at + 1), own->name)) {
                warn_at(arena, source, (Span){at, at + 1 + (uint32_t)strlen(own->name)},
                        "this is plain text; for the group, write ${%s}", own->name);
                break;
            }
        }
    }
}

// Returns whether it needs more than the whole match.
static bool check_replacement(Arena *arena, const char *with, const mdfa_captured *none) {
    const Source *source = arena_copy(arena, &(Source){.text = slice_of(with)}, 1, sizeof(Source));
    const char *unknown = mdfa_expand(&(mdfa_output){0}, with, none);
    if (unknown) {
        const char *end = unknown + 1;
        mdfa_take_group(none, &end);
        fail_at(arena, source, (Span){(uint32_t)(unknown - with), (uint32_t)(end - with)}, "%s",
                unknown[1] == '{' && end[-1] != '}'
                    ? "this '{' is not closed; write $$ for a dollar sign"
                    : "the pattern has no such group; write $$ for a dollar sign, and ${1} before "
                      "a digit");
    }
    warn_of_habits(arena, source, none->names);
    return mdfa_expand(&(mdfa_output){0}, with,
                       &(mdfa_captured){.names = &(mdfa_group_name){0}, .group_count = 1});
}

static void add_replacement(Text *output, const char *with, const mdfa_captured *match) {
    enum { USUAL_SIZE = 256 };
    mdfa_output own = {NULL, 0, USUAL_SIZE};
    while (own.size > own.room) {
        own = (mdfa_output){text_reserve(output, own.size), own.size, 0};
        mdfa_expand(&own, with, match);
    }
    text_set_size(output, output->size + own.size);
    flush_output_if_full(output);
}

static int replace_all(Subject subject, MatchFinder *finder, const char *with,
                       mdfa_captured match) {
    Text output = {.arena = subject.buffer.arena};
    size_t *spans = NEW_ARRAY(output.arena, size_t, 2 * match.group_count);
    int status = EXIT_NO;
    match.spans = spans;
    for (size_t copied = 0; !subject.is_last; flush_output(&output)) {
        const size_t spent = match_finder_release(finder);
        const Slice text = subject_refill(&subject, spent);
        match.text = text.data;
        for (copied -= spent;
             (match.rule = match_finder_next(finder, text, subject.is_last, spans)) > 0;
             copied = spans[1]) {
            text_add_slice(&output, slice_between(text, copied, spans[0]));
            add_replacement(&output, with, &match);
            status = EXIT_YES;
        }
        text_add_slice(&output, slice_between(text, copied, match_finder_position(finder)));
        copied = match_finder_position(finder);
    }
    return status;
}

static int run(Arena *arena, const Arguments *arguments) {
    const char *with = arguments->values[FLAG_WITH];
    if (!with) {
        fail(arena, PROBLEM_INPUT,
             "replace needs --with TEXT; to delete the matches, write --with ''");
    }
    Input input = input_read(arena, arguments, 0);
    input.purpose = arguments->values[FLAG_LONGEST] ? PURPOSE_ANY : PURPOSE_SEARCH;
    const Nfa *nfa = nfa_of_text(arena, &input);
    const Groups all = groups_counted(arena, nfa->origin);
    mdfa_captured match = {.names = group_names_for_expanding(arena, &all),
                           .group_count = all.count};
    const bool with_groups = check_replacement(arena, with, &match);
    const Groups groups = groups_of_rules(arena, with_groups ? nfa->origin : NULL);
    const SearchOptions options = {.longest = arguments->values[FLAG_LONGEST],
                                   .minimizer = arguments->minimizer,
                                   .with_groups = with_groups};
    const SearchPlan plan = search_plan_make(arena, nfa, options);
    MatchFinder *finder = match_finder_make(arena, &plan, groups);
    const TextCheck check = subject_check(arena, arguments, nfa, READING_IN_TEXT);
    return replace_all(subject_open(arena, arguments, check), finder, with, match);
}

const Command command_replace = {
    .name = "replace",
    .synopsis = "INPUT --with TEXT [FILE]",
    .summary =
        "Copy a file or standard input, with each match replaced.\n"
        "In TEXT, $0 is the match, $1 or ${1} and ${name} are groups, and $$ is a dollar sign.\n"
        "The exit status is 0 if it replaced something.",
    .example = "echo 'due 2026-12-24' | mindfa replace '(\\d+)-(\\d+)-(\\d+)' --with '$3.$2.$1'",
    .flags = WITH(FLAG_WITH),
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
