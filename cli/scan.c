#include "cli/common/subject.h"
#include "engine/tokens.h"
#include "report/groups.h"
#include "report/text/quoting.h"

static const char *token_name(const Nfa *nfa, uint32_t rule) {
    if (rule == 0) {
        return "?";
    }
    const char *name = nfa_rule_names(nfa) ? rule_numbered(nfa_rule_names(nfa), rule)->name : NULL;
    return name ? name : "1";
}

// By rule: how the line of its token begins.
static const Slice *line_heads(Arena *arena, const Nfa *nfa, bool json) {
    const uint32_t count = nfa_rule_names(nfa) ? nfa_rule_names(nfa)->rules.count : 1;
    Slice *heads = NEW_ARRAY(arena, Slice, (size_t)count + 1);
    for (uint32_t rule = 0; rule <= count; rule++) {
        Text head = {.arena = arena};
        text_add(&head, json ? "{\"rule\": " : "");
        (json ? add_json_string : text_add_slice)(&head, slice_of(token_name(nfa, rule)));
        text_add(&head, json ? ", " : "\t");
        heads[rule] = text_slice(&head);
    }
    return heads;
}

static int run(Arena *arena, const Arguments *arguments) {
    const bool json = arguments->values[FLAG_JSON];
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    const Slice *heads = line_heads(arena, nfa, json);
    Tokens tokens = tokens_make(arena, nfa, groups_of_rules(arena, json ? nfa->origin : NULL),
                                arguments->values[FLAG_LONGEST], arguments->minimizer);
    Text output = {.arena = arena};
    bool all = true;
    for (Subject subject = subject_open(arena, arguments); !subject.is_last;
         flush_output(&output)) {
        const size_t spent = tokens_spent(&tokens);
        const Slice text = subject_refill(&subject, spent);
        tokens_resume(&tokens, spent, text, subject.is_last);
        for (Token token; tokens_next(&tokens, &token); all = all && token.rule != 0) {
            text_add_slice(&output, heads[token.rule]);
            if (json) {
                add_groups_json(&output, &tokens.groups, token.rule, text, subject.offset,
                                tokens.spans);
                flush_output_if_full(&output);
            } else {
                print_span(&output, subject.offset + token.start,
                           slice_between(text, token.start, token.end), nfa->alphabet->utf8);
            }
        }
    }
    return all ? EXIT_YES : EXIT_NO;
}

const Command command_scan = {
    .name = "scan",
    .synopsis = "-r RULES [FILE] [--json]",
    .summary =
        "Split a file or standard input into tokens.\n"
        "Prints NAME, START, END and the escaped text, separated by tabs. The longest match\n"
        "wins, then the earlier rule. '?' names a character that no rule matches, and then\n"
        "the exit status is 1. --json prints an object a line, with the groups.",
    .example = "printf 'WORD [a-z]+\\nSPACE \\\\s+\\n' > words.rules && echo 'a test' | mindfa "
               "scan -r words.rules",
    .flags = WITH(FLAG_JSON),
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
