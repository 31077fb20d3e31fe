#include "pipeline/pipeline.h"

#include "base/clock.h"
#include "dfa/boolean.h"
#include "dfa/rule_check.h"
#include "frontend/automata/read.h"
#include "nfa/import.h"
#include "nfa/transform.h"

// Rule sets with more states than this go unchecked, so that a blow-up is not built twice.
enum { MAX_CHECKED_STATES = 200000 };

// A rule file has no default rule, so for the check it is lent one.
static const Nfa *with_default_rule(Arena *arena, const RuleSet *rules) {
    IdVector roots = {0};
    for (uint32_t rule = 1; rule <= rules->rules.count + 1; rule++) {
        PUSH(arena, &roots,
             rule <= rules->rules.count ? rule_numbered(rules, rule)->root : rules->any_character);
    }
    Thompson *thompson = thompson_make(arena, rules);
    resolve_boolean_operators(arena, thompson, &rules->tree);
    return thompson_of_nodes(arena, thompson, ids_of(&roots));
}

static void check_pipeline(Arena *arena, void *data) {
    const Pipeline *pipeline = data;
    const RuleSet *rules = pipeline->rules;
    const bool lend = rules->must_match_all && rules->written_count == rules->rules.count;
    SubsetOptions options = EVERY_RULE_OPTIONS;
    options.trial_size = MAX_CHECKED_STATES;
    check_rules(
        arena, rules,
        determinize(arena, lend ? with_default_rule(arena, rules) : pipeline->nfa, options, NULL));
}

static void warn_of_mistakes(Arena *arena, Pipeline *pipeline) {
    Arena *scratch = arena_child(arena);
    if (!attempt_within_budget(scratch, check_pipeline, pipeline)) {
        note(arena, "the rules make too many states to be checked for ones that can never match");
    }
    arena_destroy(scratch);
}

// The time since the last lap.
static double lap(double *start) {
    const double before = *start;
    *start = clock_seconds();
    return *start - before;
}

Pipeline pipeline_run(Arena *arena, const Input *input, Stage last, const Minimizer *minimizer) {
    const bool drawn = input->kind == INPUT_AUTOMATON;
    Pipeline pipeline = {0};
    double start = clock_seconds();

    Automaton *automaton = drawn ? automaton_read(arena, input->source, &input->automaton) : NULL;
    pipeline.rules = drawn ? NULL : input_rules(arena, input);
    pipeline.seconds[STAGE_PARSE] = lap(&start);

    pipeline.nfa = drawn ? nfa_of_automaton(arena, automaton) : nfa_of_rules(arena, pipeline.rules);
    pipeline.seconds[STAGE_NFA] = lap(&start);

    if (last >= STAGE_DFA) {
        pipeline_determinize(arena, &pipeline, input);
    }
    if (last >= STAGE_MINIMAL) {
        pipeline_minimize(arena, &pipeline, minimizer);
    }
    if (input_has_rules(input)) {
        warn_of_mistakes(arena, &pipeline);
    }
    return pipeline;
}

void pipeline_determinize(Arena *arena, Pipeline *pipeline, const Input *input) {
    const SubsetOptions options = {.text_before = input->kind == INPUT_FLEX};
    double start = clock_seconds();
    pipeline->subsets = input->kind == INPUT_AUTOMATON ? NEW(arena, SubsetStore) : NULL;
    pipeline->dfa = determinize(arena, pipeline->nfa, options, pipeline->subsets);
    pipeline->seconds[STAGE_DFA] = lap(&start);
}

void pipeline_minimize(Arena *arena, Pipeline *pipeline, const Minimizer *minimizer) {
    double start = clock_seconds();
    pipeline->minimal = minimize(arena, pipeline->dfa, minimizer);
    pipeline->seconds[STAGE_MINIMAL] = lap(&start);
}

const Nfa *nfa_of_rules(Arena *arena, const RuleSet *rules) {
    Thompson *thompson = thompson_make(arena, rules);
    resolve_boolean_operators(arena, thompson, &rules->tree);
    return thompson_of_rules(arena, thompson);
}

const Nfa *nfa_of_text(Arena *arena, const Input *input) {
    return nfa_spelled(arena, pipeline_run(arena, input, STAGE_NFA, NULL).nfa, true);
}

const Dfa *minimal_dfa(Arena *arena, const Nfa *nfa, SubsetOptions options,
                       const Minimizer *minimizer) {
    const Dfa *dfa = determinize(arena, nfa, options, NULL);
    const Minimized minimal = minimize(arena, dfa, minimizer);
    arena_release(arena, (void *)minimal.state_of);
    if (minimal.dfa != dfa) {
        arena_release(arena, (void *)dfa->first_transition);
        arena_release(arena, (void *)dfa->transitions);
        arena_release(arena, (void *)dfa->labels);
    }
    return minimal.dfa;
}
