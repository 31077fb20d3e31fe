#include "pipeline/pipeline.h"

#include "base/clock.h"
#include "base/failure.h"
#include "dfa/trie.h"
#include "frontend/automata/read.h"
#include "nfa/import.h"
#include "nfa/transform.h"
#include "pipeline/rule_checks.h"
#include "tagged/program.h"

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
    warn_of_mistakes(arena, input, pipeline.nfa);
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
    warn_of_mistakes(arena, input, pipeline.nfa);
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
    if (nfa->origin && nfa->origin->has_modes) {
        Nfa *first = arena_copy(arena, nfa, 1, sizeof *nfa);
        first->entry_count = 1;
        nfa = first;
    }
    return shrunk(arena, determinize_whole(arena, nfa, (SubsetOptions){0}, NULL), minimizer);
}

const Dfa *minimal_dfa(Arena *arena, const Nfa *nfa, SubsetOptions options,
                       const Minimizer *minimizer) {
    return shrunk(arena, determinize(arena, nfa, options, NULL), minimizer);
}
