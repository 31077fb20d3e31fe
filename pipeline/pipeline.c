#include "pipeline/pipeline.h"

#include "base/clock.h"
#include "base/failure.h"
#include "dfa/rule_check.h"
#include "dfa/trie.h"
#include "frontend/automata/read.h"
#include "nfa/import.h"
#include "nfa/transform.h"
#include "tagged/program.h"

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
    resolve_operators(arena, thompson, &rules->tree);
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

// Which rule wins a token can depend on the text around it, if they look around.
static void warn_of_mistakes(Arena *arena, const Input *input, Pipeline *pipeline) {
    if (!input_has_rules(input) || input->purpose != PURPOSE_ANY ||
        rules_look_around(pipeline->rules)) {
        return;
    }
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

// Only a pipeline that goes on to a DFA of whole texts, or shows its NFA, needs the exact one.
static Pipeline run_to_nfa(Arena *arena, const Input *input, bool exact) {
    const bool drawn = input->kind == INPUT_AUTOMATON;
    Pipeline pipeline = {0};
    double start = clock_seconds();
    Automaton *automaton = drawn ? automaton_read(arena, input->source, &input->automaton) : NULL;
    pipeline.rules = drawn ? NULL : input_rules(arena, input);
    pipeline.seconds[STAGE_PARSE] = lap(&start);
    if (drawn) {
        pipeline.nfa = nfa_of_automaton(arena, automaton);
    } else if (input->purpose == PURPOSE_SET) {
        pipeline.nfa = arena_copy(
            arena, &(Nfa){.alphabet = pipeline.rules->alphabet, .origin = pipeline.rules}, 1,
            sizeof(Nfa));
    } else {
        pipeline.nfa = (exact && input->purpose == PURPOSE_ANY && rules_look_around(pipeline.rules)
                            ? nfa_with_lookaround
                            : nfa_of_rules)(arena, pipeline.rules);
    }
    pipeline.seconds[STAGE_NFA] = lap(&start);
    return pipeline;
}

Pipeline pipeline_run(Arena *arena, const Input *input, Stage last, const Minimizer *minimizer) {
    Pipeline pipeline = run_to_nfa(arena, input, true);
    if (last >= STAGE_DFA) {
        pipeline_determinize(arena, &pipeline, input);
    }
    if (last >= STAGE_MINIMAL) {
        pipeline_minimize(arena, &pipeline, minimizer);
    }
    warn_of_mistakes(arena, input, &pipeline);
    return pipeline;
}

typedef struct {
    Pipeline *pipeline;
    SubsetOptions options;
} Determinization;

// For the NFA of the input itself, which the trie can stand in for.
static const Dfa *determinize_whole(Arena *arena, const Nfa *nfa, SubsetOptions options,
                                    SubsetStore *subsets) {
    const Dfa *trie = trie_of_words(arena, nfa);
    return trie ? trie : determinize(arena, nfa, options, subsets);
}

static void run_determinization(Arena *arena, void *data) {
    const Determinization *job = data;
    Pipeline *pipeline = job->pipeline;
    pipeline->dfa = determinize_whole(arena, pipeline->nfa, job->options, pipeline->subsets);
}

// The textbook's DFA is the one to count and to show, if it fits the budgets.
void pipeline_determinize(Arena *arena, Pipeline *pipeline, const Input *input) {
    Determinization job = {pipeline,
                           {.text_before = input->kind == INPUT_FLEX, .keeps_copies = true}};
    double start = clock_seconds();
    pipeline->subsets = input->kind == INPUT_AUTOMATON ? NEW(arena, SubsetStore) : NULL;
    Arena *home = pipeline->nfa->lineages ? arena_child(arena) : NULL;
    if (!home) {
        run_determinization(arena, &job);
    } else if (!attempt_within_budget(home, run_determinization, &job)) {
        arena_destroy(home);
        job.options.keeps_copies = false;
        run_determinization(arena, &job);
        note(arena, "the plain subset construction is past the budget, so the DFA's subsets leave "
                    "out the copies of a repeat that earlier copies cover; the minimal DFA is "
                    "the same");
    }
    pipeline->seconds[STAGE_DFA] = lap(&start);
}

void pipeline_minimize(Arena *arena, Pipeline *pipeline, const Minimizer *minimizer) {
    double start = clock_seconds();
    pipeline->minimal = minimize(arena, pipeline->dfa, minimizer);
    pipeline->seconds[STAGE_MINIMAL] = lap(&start);
}

const Nfa *nfa_of_text(Arena *arena, const Input *input) {
    Pipeline pipeline = run_to_nfa(arena, input, false);
    warn_of_mistakes(arena, input, &pipeline);
    return input->purpose == PURPOSE_SET ? pipeline.nfa : nfa_spelled(arena, pipeline.nfa, true);
}

const Nfa *pipeline_text_nfa(Arena *arena, const Pipeline *pipeline) {
    const bool looks_around = pipeline->rules && rules_look_around(pipeline->rules);
    return nfa_spelled(arena, looks_around ? nfa_of_rules(arena, pipeline->rules) : pipeline->nfa,
                       true);
}

// Frees the DFA, unless it is the result.
static const Dfa *shrunk(Arena *arena, const Dfa *dfa, const Minimizer *minimizer) {
    const Minimized minimal = minimize(arena, dfa, minimizer);
    arena_release(arena, (void *)minimal.state_of);
    if (minimal.dfa != dfa) {
        arena_release(arena, (void *)dfa->first_transition);
        arena_release(arena, (void *)dfa->transitions);
        arena_release(arena, (void *)dfa->labels);
    }
    return minimal.dfa;
}

const Dfa *whole_dfa(Arena *arena, const Nfa *nfa, const Minimizer *minimizer) {
    if (nfa->ignores_lookaround) {
        nfa = nfa_spelled(arena, nfa_with_lookaround(arena, nfa->origin), true);
    }
    return shrunk(arena, determinize_whole(arena, nfa, (SubsetOptions){0}, NULL), minimizer);
}

const Dfa *minimal_dfa(Arena *arena, const Nfa *nfa, SubsetOptions options,
                       const Minimizer *minimizer) {
    return shrunk(arena, determinize(arena, nfa, options, NULL), minimizer);
}
