#include "base/failure.h"
#include "cli/common/subject.h"
#include "engine/set.h"
#include "report/groups.h"

typedef struct {
    Text output;
    const RuleSet *rules;
    SetRun *run;
    Groups groups;
    bool json;
    bool crlf;
    bool only_first;
    bool has_matched;
    size_t line_number;
    int *matching;
    size_t *spans; // NULL unless groups are printed
} Classifier;

static void add_names(Classifier *self, size_t count, const char *quote, const char *separator) {
    for (size_t i = 0; i < count; i++) {
        text_add(&self->output, i > 0 ? separator : "");
        text_add(&self->output, quote);
        add_set_rule_name(&self->output, self->rules, (uint32_t)self->matching[i]);
        text_add(&self->output, quote);
    }
}

static void classify(Classifier *self, Slice line) {
    Text *output = &self->output;
    const size_t count =
        self->only_first ? (self->matching[0] = set_run_first(self->run, line, self->spans)) != 0
                         : rules_to_kinds(self->rules, self->matching,
                                          set_run_all(self->run, line, self->matching));
    self->has_matched = self->has_matched || count > 0;
    if (!self->json) {
        add_names(self, count, "", "\t");
        text_add(output, count > 0 ? "\n" : "?\n");
        return;
    }
    text_printf(output, "{\"line\": %zu, \"rules\": [", ++self->line_number);
    add_names(self, count, "\"", ", ");
    text_add(output, self->spans && count > 0 ? "], " : "]}\n");
    if (self->spans && count > 0) {
        add_groups_json(output, &self->groups, (uint32_t)self->matching[0], line, 0, self->spans);
    }
}

// Each answer is out before the next read.
static void classify_lines(Classifier *self, Subject subject) {
    for (size_t spent = 0; !subject.is_last; flush_output(&self->output)) {
        const Slice text = subject_refill(&subject, spent);
        spent = 0;
        for (Slice rest = text, line;
             slice_next_line(&rest, &line) && (subject.is_last || spent + line.size < text.size);) {
            classify(self, line_content(line, self->crlf));
            flush_output_if_full(&self->output);
            spent += line.size + 1;
        }
    }
}

static int run(Arena *arena, const Arguments *arguments) {
    const char *const *values = arguments->values;
    Input input = input_read(arena, arguments, 0);
    input.purpose = PURPOSE_SET;
    input.with_groups = values[FLAG_JSON] && values[FLAG_FIRST];
    const Nfa *nfa = nfa_of_text(arena, &input);
    const RuleSet *rules = nfa->origin;
    const SetOptions options = {.with_groups = input.with_groups,
                                .longest = values[FLAG_LONGEST],
                                .minimizer = arguments->minimizer};
    const SetPlan *plan = set_plan_make(arena, rules, options);
    Classifier self = {.output = {.arena = arena},
                       .rules = rules,
                       .run = set_run_make(arena, plan),
                       .groups = groups_of_set(arena, rules),
                       .json = values[FLAG_JSON],
                       .crlf = values[FLAG_CRLF],
                       .only_first = values[FLAG_FIRST],
                       .matching = NEW_ARRAY(arena, int, plan->parts.count),
                       .spans =
                           options.with_groups ? NEW_ARRAY(arena, size_t, plan->slot_count) : NULL};
    if (values[FLAG_VERBOSE]) {
        note(arena, "%s", set_plan_describe(arena, plan));
    }
    classify_lines(&self, subject_open(arena, arguments,
                                       subject_check(arena, arguments, nfa, READING_IN_LINES)));
    return self.has_matched ? EXIT_YES : EXIT_NO;
}

const Command command_classify = {
    .name = "classify",
    .synopsis = "INPUT [FILE] [--first] [--crlf] [--json]",
    .summary =
        "Say which of many rules match in each line.\n"
        "Prints their names, separated by tabs, or '?'. With -f the rules are the file's\n"
        "patterns, counted from 1. --json prints an object a line, with the groups under --first.\n"
        "The exit status is 0 if some line has a match.",
    .example = "printf 'ERROR (?i)error\\nDISK sd[a-z]\\n' > log.rules && echo 'Error on sda' | "
               "mindfa classify -r log.rules",
    .flags = WITH(FLAG_JSON) | WITH(FLAG_FIRST) | WITH(FLAG_CRLF) | WITH(FLAG_VERBOSE),
    .input_count = 1,
    .max_operands = 1,
    .run = run,
};
