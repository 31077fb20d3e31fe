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
    bool json;
    bool all;
} TaggedMatcher;

static void answer_tagged(TaggedMatcher *self, Slice text) {
    mdfa_reader reader = reader_of(text, 0);
    const int rule = tagged_match(&self->run, &reader, self->spans);
    self->all = self->all && rule != 0;
    if (!self->json) {
        answer(self->output, (uint32_t)rule);
    } else if (rule != 0) {
        text_add(self->output, "{\"accepted\": true, ");
        add_groups_json(self->output, &self->groups, (uint32_t)rule, text, 0, self->spans);
    } else {
        add_rejection_json(self->output, &self->groups, text);
    }
}

static void match_lines_tagged(TaggedMatcher *self, Subject subject) {
    Text line = {.arena = self->output->arena};
    for (Slice text = {0}; !subject.is_last; flush_output(self->output)) {
        text = subject_refill(&subject, text.size);
        for (Slice rest = text, piece; slice_next_line(&rest, &piece);) {
            text_add_slice(&line, piece);
            if (piece.data + piece.size < text.data + text.size) {
                answer_tagged(self, text_slice(&line));
                text_set_size(&line, 0);
            }
        }
    }
    if (line.size > 0) {
        answer_tagged(self, text_slice(&line));
    }
}

static bool match_tagged(Text *output, const Arguments *arguments, const TaggedPlan *plan,
                         Groups groups) {
    Arena *arena = output->arena;
    TaggedMatcher self = {output,
                          groups,
                          tagged_run_make(arena, plan),
                          NEW_ARRAY(arena, size_t, 2 * (size_t)groups.count),
                          arguments->values[FLAG_JSON],
                          true};
    if (arguments->operands.count == 0) {
        match_lines_tagged(&self, subject_open(arena, arguments));
    }
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        answer_tagged(&self, slice_of(arguments->operands.items[i]));
    }
    return self.all;
}

// Σ and ~ stand for fewer symbols than the user thinks, if a string has one that the pattern lacks.
static void warn_of_other_symbols(Arena *arena, const Arguments *arguments, const RuleSet *rules) {
    const Slice patterns = rules->source->text;
    const bool depends = slice_contains(patterns, "Σ") || slice_contains(patterns, "\\Sigma") ||
                         slice_contains(patterns, "~");
    for (uint32_t i = 0; depends && i < arguments->operands.count; i++) {
        for (Slice rest = slice_of(arguments->operands.items[i]); rest.size > 0;) {
            const Slice symbol = {rest.data,
                                  rules->alphabet->utf8 ? slice_character_size(rest) : 1};
            if (alphabet_find(rules->alphabet, symbol) == NONE) {
                warn_at(arena, NULL, (Span){0},
                        "Σ and ~ take in only the symbols that the pattern uses, and '%s' is none "
                        "of them; --alphabet can list more",
                        abbreviate(arena, symbol));
                return;
            }
            rest = slice_from(rest, symbol.size);
        }
    }
}

static int run(Arena *arena, const Arguments *arguments) {
    const Input input = input_read(arena, arguments, 0);
    const Nfa *nfa = nfa_of_text(arena, &input);
    if (input_implies_alphabet(&input)) {
        warn_of_other_symbols(arena, arguments, nfa->origin);
    }
    const bool json = arguments->values[FLAG_JSON];
    const Groups groups = groups_of_rules(arena, json ? nfa->origin : NULL);
    const TaggedPlan *plan =
        json ? whole_plan_make(arena, nfa, groups, arguments->values[FLAG_LONGEST],
                               arguments->minimizer)
             : plan_over_characters(arena, nfa, MATCH_WHOLE, arguments->minimizer);
    Text output = {.arena = arena};
    const bool all = plan ? match_tagged(&output, arguments, plan, groups)
                          : match_plain(&output, arguments, nfa);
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
