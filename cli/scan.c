#include "cli/common/command.h"
#include "dfa/scanner.h"

static const char *token_name(const Nfa *nfa, uint32_t rule) {
    if (rule == 0) {
        return "?";
    }
    const char *name = nfa->origin ? rule_numbered(nfa->origin, rule)->name : NULL;
    return name ? name : "1";
}

static int run(Arena *arena, const Arguments *arguments) {
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    const Dfa *dfa = minimal_dfa(arena, nfa, TOKEN_OPTIONS, arguments->minimizer);
    Scanner scanner = scanner_make(arena, dfa, subject_read(arena, arguments));
    Text output = {.arena = arena};
    int status = EXIT_YES;
    for (Token token; scanner_next(&scanner, &token);) {
        text_add(&output, token_name(nfa, token.rule));
        text_add_byte(&output, '\t');
        print_span(&output, scanner.text, token.start, token.end, nfa->alphabet->utf8);
        status = token.rule == 0 ? EXIT_NO : status;
    }
    flush_output(&output);
    return status;
}

const Command command_scan = {
    .name = "scan",
    .synopsis = "-r RULES [FILE]",
    .summary =
        "Split a file or standard input into tokens.\n"
        "Prints NAME, START, END and the escaped text, separated by tabs. The longest match\n"
        "wins, then the earlier rule. '?' names a character that no rule matches, and then\n"
        "the exit status is 1.",
    .example = "printf 'WORD [a-z]+\\nSPACE \\\\s+\\n' > words.rules && echo 'a test' | mindfa "
               "scan -r words.rules",
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
