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

// Rank decides among rules, so twins can become one only once each state has its winner.
static const Dfa *with_twins_merged(Arena *arena, const Nfa *nfa, const Dfa *dfa) {
    return nfa->origin && nfa->origin->has_namesakes &&
                   interner_count(&dfa->verdicts->rule_lists) == 0
               ? dfa_renamed(arena, dfa, rules_twins(arena, nfa->origin))
               : dfa;
}

// For the NFA of the input itself, which the trie can stand in for.
static const Dfa *determinize_whole(Arena *arena, const Nfa *nfa, SubsetOptions options) {
    const Dfa *trie = trie_of_words(arena, nfa);
    return with_twins_merged(arena, nfa, trie ? trie : determinize(arena, nfa, options));
}

static SubsetOptions options_for(const Input *input, Pruning pruning) {
    return (SubsetOptions){.text_before = input->kind == INPUT_FLEX, .pruning = pruning};
}

typedef struct {
    Pipeline *pipeline;
    const Input *input;
} Determinization;

static void build_textbook_dfa(Arena *arena, void *data) {
    const Determinization *job = data;
    Pipeline *pipeline = job->pipeline;
    if (job->input->kind == INPUT_AUTOMATON) {
        SubsetStore *subsets = NEW(arena, SubsetStore);
        pipeline->dfa = determinize_with_subsets(arena, pipeline->nfa, subsets);
        pipeline->subsets = subsets;
    } else {
        pipeline->dfa =
            determinize_whole(arena, pipeline->nfa, options_for(job->input, PRUNE_NEVER));
    }
}

// The textbook's DFA is the one to count and to show, if it fits the budgets.
void pipeline_determinize(Arena *arena, Pipeline *pipeline, const Input *input) {
    double start = clock_seconds();
    Context *context = arena_context(arena);
    const uint64_t spent = context->steps_spent;
    Arena *home = arena_child(arena);
    pipeline->is_pruned = !attempt(home, build_textbook_dfa, &(Determinization){pipeline, input});
    if (pipeline->is_pruned) {
        if (context->failure.problem != PROBLEM_BUDGET) {
            fail_again(arena);
        }
        arena_destroy(home);
        context->steps_spent = spent;
        pipeline->dfa = with_twins_merged(
            arena, pipeline->nfa,
            determinize(arena, pipeline->nfa, options_for(input, PRUNE_IF_LARGE)));
        note(arena, "the textbook's subsets are past the budget, so these leave out the states "
                    "that others cover; the minimal DFA is the same");
    }
    pipeline->seconds[STAGE_DFA] = lap(&start);
}

Pipeline pipeline_run_pruned(Arena *arena, const Input *input, const Minimizer *minimizer) {
    Pipeline pipeline = run_to_nfa(arena, input, true);
    if (input->kind == INPUT_AUTOMATON && nfa_is_deterministic(arena, pipeline.nfa)) {
        pipeline_determinize(arena, &pipeline, input);
    } else {
        pipeline.dfa = determinize_whole(arena, pipeline.nfa, options_for(input, PRUNE_IF_LARGE));
    }
    pipeline_minimize(arena, &pipeline, minimizer);
    warn_of_mistakes(arena, input, pipeline.nfa);
    return pipeline;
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
    return shrunk(arena, determinize_whole(arena, nfa, (SubsetOptions){0}), minimizer);
}

const Dfa *minimal_dfa(Arena *arena, const Nfa *nfa, SubsetOptions options,
                       const Minimizer *minimizer) {
    return shrunk(arena, with_twins_merged(arena, nfa, determinize(arena, nfa, options)),
                  minimizer);
}
