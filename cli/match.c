#include "cli/common/subject.h"
#include "dfa/run.h"
#include "engine/tagged.h"
#include "report/groups.h"

static bool answer(Text *output, uint32_t verdict) {
    text_add(output, verdict != 0 ? "accept\n" : "reject\n");
    return verdict != 0;
}

// Lines run through the DFA as they arrive, so they may be of any length, and each answer is out
// before the next read.
static bool match_lines(Text *output, Subject subject, const Dfa *dfa) {
    bool all = true;
    bool in_line = false;
    uint32_t state = dfa_start(dfa, 0, SIDE_EDGE);
    for (Slice text = {0}; !subject.is_last; flush_output(output)) {
        text = subject_refill(&subject, text.size);
        for (size_t i = 0; i < text.size; i++) {
            in_line = text.data[i] != '\n';
            if (in_line) {
                state = dfa_step(dfa, state, (unsigned char)text.data[i]);
            } else {
                all = answer(output, dfa_accepts(dfa, state)) && all;
                state = dfa_start(dfa, 0, SIDE_EDGE);
            }
        }
    }
    return (!in_line || answer(output, dfa_accepts(dfa, state))) && all;
}

static bool match_plain(Text *output, const Arguments *arguments, const Nfa *nfa) {
    const Dfa *dfa = whole_dfa(output->arena, nfa, arguments->minimizer);
    bool all = arguments->operands.count > 0 ||
               match_lines(output, subject_open(output->arena, arguments), dfa);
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

static void match_lines_with_groups(GroupMatcher *self, Subject subject) {
    Text line = {.arena = self->output->arena};
    for (Slice text = {0}; !subject.is_last; flush_output(self->output)) {
        text = subject_refill(&subject, text.size);
        for (Slice rest = text, piece; slice_next_line(&rest, &piece);) {
            text_add_slice(&line, piece);
            if (piece.data + piece.size < text.data + text.size) {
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
        match_lines_with_groups(&self, subject_open(arena, arguments));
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
