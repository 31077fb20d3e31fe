#include "engine/scan.h"
#include "cli/common/command.h"
#include "report/groups.h"

static const char *token_name(const Nfa *nfa, uint32_t rule) {
    if (rule == 0) {
        return "?";
    }
    const char *name = nfa->origin ? rule_numbered(nfa->origin, rule)->name : NULL;
    return name ? name : "1";
}

static void print_token(Text *output, const Nfa *nfa, Slice text, Token token) {
    text_add(output, token_name(nfa, token.rule));
    text_add_byte(output, '\t');
    print_span(output, text, token.start, token.end, nfa->alphabet->utf8);
}

// These return whether every character is in a token.
static bool scan_plain(Text *output, const Arguments *arguments, const Nfa *nfa) {
    const Dfa *dfa = minimal_dfa(output->arena, nfa, TOKEN_OPTIONS, arguments->minimizer);
    Scanner scanner = scanner_make(output->arena, dfa, subject_read(output->arena, arguments));
    bool all = true;
    for (Token token; scanner_next(&scanner, &token); all = all && token.rule != 0) {
        print_token(output, nfa, scanner.text, token);
    }
    return all;
}

static bool scan_tagged(Text *output, const Arguments *arguments, const Nfa *nfa) {
    Arena *arena = output->arena;
    const bool json = arguments->values[FLAG_JSON];
    const Groups groups = groups_of_rules(arena, json ? nfa->origin : NULL);
    const TaggedPlan *plan =
        token_plan_make(arena, nfa, groups, arguments->values[FLAG_LONGEST], arguments->minimizer);
    const Slice text = subject_read(arena, arguments);
    TaggedScanner scanner = tagged_scanner_make(arena, plan, text, nfa->alphabet->utf8);
    bool all = true;
    for (Token token; tagged_scanner_next(&scanner, &token); all = all && token.rule != 0) {
        if (json) {
            text_printf(output, "{\"rule\": \"%s\", ", token_name(nfa, token.rule));
            add_groups_json(output, &groups, token.rule, text, 0, scanner.spans);
            flush_output_if_full(output);
        } else {
            print_token(output, nfa, text, token);
        }
    }
    return all;
}

static int run(Arena *arena, const Arguments *arguments) {
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    Text output = {.arena = arena};
    const bool all = (arguments->values[FLAG_JSON] || nfa->ignores_lookaround
                          ? scan_tagged
                          : scan_plain)(&output, arguments, nfa);
    flush_output(&output);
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
