#include "pipeline/tagged_plan.h"

#include "tagged/dfa/determinize.h"
#include "tagged/dfa/reduce.h"

static TaggedPlan *unreduced_plan(Arena *arena, const Nfa *nfa, const ProgramOptions *options) {
    TaggedPlan *plan = NEW(arena, TaggedPlan);
    plan->program = program_make(arena, nfa, options);
    plan->tdfa = tdfa_determinize(arena, plan->program);
    plan->unreduced = tdfa_size(plan->tdfa);
    plan->can_fail_far = !plan->tdfa->is_complete || tdfa_can_overrun(arena, plan->tdfa);
    return plan;
}

const TaggedPlan *tagged_plan_make(Arena *arena, const Nfa *nfa, const ProgramOptions *options,
                                   const Minimizer *minimizer) {
    const TaggedPlan *plan = unreduced_plan(arena, nfa, options);
    tdfa_reduce(arena, plan->tdfa, minimizer);
    return plan;
}

const TaggedPlan *shown_plan_make(Arena *arena, const Nfa *nfa, bool posix, bool reduced,
                                  const Minimizer *minimizer) {
    const ProgramOptions options = {.kind = MATCH_WHOLE,
                                    .posix = posix,
                                    .groups = groups_of_rules(arena, nfa->origin),
                                    .reads_bytes = true};
    return reduced ? tagged_plan_make(arena, nfa, &options, minimizer)
                   : unreduced_plan(arena, nfa, &options);
}

const TaggedPlan *whole_plan_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                                  const Minimizer *minimizer) {
    return tagged_plan_make(
        arena, nfa, &(ProgramOptions){.kind = MATCH_WHOLE, .posix = posix, .groups = groups},
        minimizer);
}

const TaggedPlan *token_plan_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                                  const Minimizer *minimizer) {
    return tagged_plan_make(
        arena, nfa, &(ProgramOptions){.kind = MATCH_LONGEST, .posix = posix, .groups = groups},
        minimizer);
}
