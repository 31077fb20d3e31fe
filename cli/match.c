#include "base/failure.h"
#include "cli/common/command.h"
#include "dfa/run.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16 };

static bool answer(Text *output, uint32_t verdict) {
    text_add(output, verdict != 0 ? "accept\n" : "reject\n");
    return verdict != 0;
}

// Lines run through the DFA as they arrive, so they may be of any length, and each answer is out
// before the next read.
static bool match_lines(Text *output, const Dfa *dfa) {
    char buffer[READ_SIZE];
    bool all = true;
    bool in_line = false;
    uint32_t state = dfa_start(dfa, 0, SIDE_EDGE);
    for (ssize_t size; (size = read(STDIN_FILENO, buffer, sizeof buffer)) != 0;) {
        if (size < 0 && errno != EINTR) {
            fail(output->arena, PROBLEM_SYSTEM, "cannot read standard input: %s", strerror(errno));
        }
        for (ssize_t i = 0; i < size; i++) {
            in_line = buffer[i] != '\n';
            if (in_line) {
                state = dfa_step(dfa, state, (unsigned char)buffer[i]);
            } else {
                all = answer(output, dfa_accepts(dfa, state)) && all;
                state = dfa_start(dfa, 0, SIDE_EDGE);
            }
        }
        flush_output(output);
    }
    return (!in_line || answer(output, dfa_accepts(dfa, state))) && all;
}

static int run(Arena *arena, const Arguments *arguments) {
    const Input input = input_read(arena, arguments, 0);
    const Dfa *dfa =
        minimal_dfa(arena, nfa_of_text(arena, &input), (SubsetOptions){0}, arguments->minimizer);
    Text output = {.arena = arena};
    bool all = true;
    if (arguments->operands.count == 0) {
        require_free_stdin(arena, arguments);
        all = match_lines(&output, dfa);
    }
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        all = answer(&output, dfa_match(dfa, slice_of(arguments->operands.items[i]))) && all;
    }
    flush_output(&output);
    return all ? EXIT_YES : EXIT_NO;
}

const Command command_match = {
    .name = "match",
    .synopsis = "INPUT [STRING...]",
    .summary = "Say whether each string matches as a whole.\n"
               "Prints accept or reject for each string, or for each line of standard input.\n"
               "The exit status is 0 if all are accepted.",
    .example = "mindfa match '(a|b)*abb' abb babb",
    .input_count = 1,
    .max_operands = UNBOUNDED,
    .run = run,
};
