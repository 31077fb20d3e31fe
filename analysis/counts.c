#include "analysis/counts.h"

#include "base/clock.h"
#include "base/failure.h"
#include "minimize/moore.h"
#include "nfa/plain.h"

#include <string.h>

// Table filling is quadratic in the states.
enum { MAX_TABLE_STEPS = 30000000 };

static DfaSize size_of(const Dfa *dfa) {
    return (DfaSize){dfa->state_count, dfa_complete_state_count(dfa), dfa_transition_count(dfa)};
}

static bool suits_table_filling(const Dfa *dfa) {
    return (uint64_t)dfa->state_count * ((uint64_t)dfa->state_count + dfa_transition_count(dfa)) <=
           MAX_TABLE_STEPS;
}

typedef struct {
    const Dfa *dfa;
    MinimizerRun run;
} Trial;

static void time_minimizer(Arena *arena, void *data) {
    Trial *trial = data;
    const Minimizer *minimizer = trial->run.minimizer;
    const double start = clock_seconds();
    const Minimized minimal = minimize(
        arena, trial->dfa, minimizer == &minimizer_moore ? &minimizer_brief_moore : minimizer);
    trial->run = (MinimizerRun){minimizer, true, minimal.dfa->state_count, minimal.effort,
                                clock_seconds() - start};
}

static MinimizerRun run_minimizer(Arena *arena, const Minimizer *minimizer, const Dfa *dfa) {
    Arena *scratch = arena_child(arena);
    Trial trial = {dfa, {.minimizer = minimizer}};
    if (minimizer != &minimizer_table || suits_table_filling(dfa)) {
        attempt_within_budget(scratch, time_minimizer, &trial);
    }
    arena_destroy(scratch);
    return trial.run;
}

// In a DFA each accessible state is a subset, which saves a search.
static void count_nfa(Arena *arena, Counts *counts, const Pipeline *pipeline, bool compare) {
    const Nfa *nfa = pipeline->nfa;
    const bool deterministic = subset_store_is_trivial(pipeline->subsets);
    counts->nfa_states = nfa->state_count;
    counts->inaccessible = deterministic ? nfa->state_count - counts->dfa.states : 0;
    const bool *accessible = nfa->names && !deterministic ? nfa_accessible(arena, nfa) : NULL;
    for (uint32_t state = 0; accessible && state < nfa->state_count; state++) {
        counts->inaccessible += !accessible[state];
    }
    counts->has_reduced = !deterministic && (nfa->names || compare);
    if (counts->has_reduced) {
        counts->reduced =
            nfa_reduced_size(arena, nfa->names ? nfa : nfa_without_assertions(arena, nfa, false));
    }
}

static TaggedCounts count_tagged(Arena *arena, const Pipeline *pipeline, CountOptions options) {
    const TaggedPlan *plan = shown_plan_make(arena, pipeline_text_nfa(arena, pipeline),
                                             options.posix, true, options.minimizer);
    return (TaggedCounts){plan->program->tags.slot_count / 2, plan->tdfa->is_complete,
                          plan->unreduced, tdfa_size(plan->tdfa)};
}

Counts counts_of(Arena *arena, const Input *input, CountOptions options) {
    const bool compare = options.compare;
    Pipeline pipeline = pipeline_run(arena, input, STAGE_DFA, NULL);
    Counts counts = {.title = input_title(input),
                     .dfa = size_of(pipeline.dfa),
                     .is_pruned = pipeline.is_pruned,
                     .has_runs = compare};
    counts.modes =
        pipeline.rules && pipeline.rules->has_modes ? pipeline.rules->conditions.count : 0;
    count_nfa(arena, &counts, &pipeline, compare);
    counts.tagged = options.tagged ? count_tagged(arena, &pipeline, options) : (TaggedCounts){0};
    nfa_release(arena, pipeline.nfa);
    pipeline_minimize(arena, &pipeline, options.minimizer);
    counts.dead = pipeline.minimal.dead_count;
    counts.minimal = size_of(pipeline.minimal.dfa);
    memcpy(counts.seconds, pipeline.seconds, sizeof counts.seconds);
    for (size_t i = 0; compare && i < MINIMIZER_COUNT; i++) {
        const bool has_run =
            minimizers[i] == (options.minimizer ? options.minimizer : minimizers[0]);
        counts.runs[i] =
            has_run ? (MinimizerRun){minimizers[i], true, counts.minimal.states,
                                     pipeline.minimal.effort, pipeline.seconds[STAGE_MINIMAL]}
                    : run_minimizer(arena, minimizers[i], pipeline.dfa);
    }
    return counts;
}
