#include "base/failure.h"
#include "cli/common/command.h"
#include "dfa/run.h"
#include "engine/tagged.h"
#include "report/groups.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16 };

static bool answer(Text *output, uint32_t verdict) {
    text_add(output, verdict != 0 ? "accept\n" : "reject\n");
    return verdict != 0;
}

// What has arrived, or 0 at the end.
static size_t read_input(Arena *arena, char buffer[READ_SIZE]) {
    ssize_t size = 0;
    while ((size = read(STDIN_FILENO, buffer, READ_SIZE)) < 0) {
        if (errno != EINTR) {
            fail(arena, PROBLEM_SYSTEM, "cannot read standard input: %s", strerror(errno));
        }
    }
    return (size_t)size;
}

// Lines run through the DFA as they arrive, so they may be of any length, and each answer is out
// before the next read.
static bool match_lines(Text *output, const Dfa *dfa) {
    char buffer[READ_SIZE];
    bool all = true;
    bool in_line = false;
    uint32_t state = dfa_start(dfa, 0, SIDE_EDGE);
    for (size_t size; (size = read_input(output->arena, buffer)) > 0;) {
        for (size_t i = 0; i < size; i++) {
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

static bool match_plain(Text *output, const Arguments *arguments, const Nfa *nfa) {
    const Dfa *dfa = whole_dfa(output->arena, nfa, arguments->minimizer);
    bool all = arguments->operands.count > 0 || match_lines(output, dfa);
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        all = answer(output, dfa_match(dfa, slice_of(arguments->operands.items[i]))) && all;
    }
    return all;
}

typedef struct {
    Text *output;
    Groups groups;
    TaggedRun run;
    size_t *spans;
    bool all;
} GroupMatcher;

static void answer_groups(GroupMatcher *self, Slice text) {
    mdfa_reader reader = reader_of(text, 0);
    const int rule = tagged_match(&self->run, &reader, self->spans);
    if (rule != 0) {
        text_add(self->output, "{\"accepted\": true, ");
        add_groups_json(self->output, &self->groups, (uint32_t)rule, text, 0, self->spans);
    } else {
        add_rejection_json(self->output, &self->groups, text);
        self->all = false;
    }
}

static void match_lines_with_groups(GroupMatcher *self) {
    char buffer[READ_SIZE];
    Text line = {.arena = self->output->arena};
    exempt_text_from_budget(line.arena);
    for (size_t size; (size = read_input(line.arena, buffer)) > 0; flush_output(self->output)) {
        for (Slice rest = {buffer, size}, piece; slice_next_line(&rest, &piece);) {
            text_add_slice(&line, piece);
            if (piece.data + piece.size < buffer + size) {
                answer_groups(self, text_slice(&line));
                text_set_size(&line, 0);
            }
        }
    }
    if (line.size > 0) {
        answer_groups(self, text_slice(&line));
    }
}

static bool match_with_groups(Text *output, const Arguments *arguments, const Nfa *nfa) {
    Arena *arena = output->arena;
    const Groups groups = groups_of_rules(arena, nfa->origin);
    const TaggedPlan *plan =
        whole_plan_make(arena, nfa, groups, arguments->values[FLAG_LONGEST], arguments->minimizer);
    GroupMatcher self = {output, groups, tagged_run_make(arena, plan),
                         NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count), true};
    if (arguments->operands.count == 0) {
        match_lines_with_groups(&self);
    }
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        answer_groups(&self, slice_of(arguments->operands.items[i]));
    }
    return self.all;
}

static int run(Arena *arena, const Arguments *arguments) {
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    Text output = {.arena = arena};
    if (arguments->operands.count == 0) {
        require_free_stdin(arena, arguments);
    }
    const bool all =
        (arguments->values[FLAG_JSON] ? match_with_groups : match_plain)(&output, arguments, nfa);
    flush_output(&output);
    return all ? EXIT_YES : EXIT_NO;
}

const Command command_match = {
    .name = "match",
    .synopsis = "INPUT [STRING...] [--json]",
    .summary = "Say whether each string matches as a whole.\n"
               "Prints accept or reject for each string, or for each line of standard input.\n"
               "--json prints an object a line, with the groups.\n"
               "The exit status is 0 if all are accepted.",
    .example = "mindfa match '(a|b)*abb' abb babb",
    .flags = WITH(FLAG_JSON),
    .input_count = 1,
    .max_operands = UNBOUNDED,
    .run = run,
};
