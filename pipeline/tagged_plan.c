#include "pipeline/tagged_plan.h"

#include "tagged/dfa/determinize.h"
#include "tagged/dfa/overrun.h"
#include "tagged/dfa/reduce.h"

static TaggedPlan *unreduced_plan(Arena *arena, const Program *program) {
    TaggedPlan *plan = NEW(arena, TaggedPlan);
    plan->program = program;
    plan->tdfa = tdfa_determinize(arena, plan->program);
    plan->unreduced = tdfa_size(plan->tdfa);
    plan->can_fail_far = !plan->tdfa->is_complete || tdfa_can_overrun(arena, plan->tdfa);
    return plan;
}

static const TaggedPlan *reduced_plan(Arena *arena, const TaggedPlan *plan,
                                      const Minimizer *minimizer) {
    tdfa_reduce(arena, plan->tdfa, minimizer);
    return plan;
}

const TaggedPlan *tagged_plan_make(Arena *arena, const Nfa *nfa, const ProgramOptions *options,
                                   const Minimizer *minimizer) {
    return reduced_plan(arena, unreduced_plan(arena, program_make(arena, nfa, options)), minimizer);
}

const TaggedPlan *shown_plan_make(Arena *arena, const Nfa *nfa, bool posix, bool reduced,
                                  const Minimizer *minimizer) {
    const ProgramOptions options = {.kind = MATCH_WHOLE,
                                    .posix = posix,
                                    .groups = groups_of_rules(arena, nfa->origin),
                                    .keeps = true,
                                    .reads_bytes = true};
    return reduced ? tagged_plan_make(arena, nfa, &options, minimizer)
                   : unreduced_plan(arena, program_make(arena, nfa, &options));
}

const TaggedPlan *whole_plan_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                                  const Minimizer *minimizer) {
    return tagged_plan_make(
        arena, nfa,
        &(ProgramOptions){.kind = MATCH_WHOLE, .posix = posix, .groups = groups, .keeps = true},
        minimizer);
}

const TaggedPlan *token_plan_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                                  const Minimizer *minimizer) {
    return tagged_plan_make(
        arena, nfa,
        &(ProgramOptions){
            .kind = MATCH_LONGEST, .posix = posix, .groups = groups, .with_modes = true},
        minimizer);
}

const TaggedPlan *plan_over_characters(Arena *arena, const Nfa *nfa, MatchKind kind,
                                       const Minimizer *minimizer) {
    enum { LARGE_NFA = 200, LEAST_GAIN = 4 };
    if (nfa->state_count < LARGE_NFA || !nfa->origin) {
        return NULL;
    }
    Arena *home = arena_child(arena);
    const ProgramOptions options = {.kind = kind,
                                    .groups = ONLY_GROUP_0,
                                    .with_modes = kind == MATCH_LONGEST,
                                    .characters = characters_of_rules(home, nfa->origin)};
    const Program *program = options.characters ? program_make(home, nfa, &options) : NULL;
    const bool gains = program && (program->nfa->state_count <= nfa->state_count / LEAST_GAIN ||
                                   nfa->ignores_lookaround);
    const TaggedPlan *plan = gains ? unreduced_plan(home, program) : NULL;
    if (plan && plan->tdfa->is_complete) {
        return reduced_plan(home, plan, minimizer);
    }
    arena_destroy(home);
    return NULL;
}
