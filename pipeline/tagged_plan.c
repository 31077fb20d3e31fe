#include "pipeline/tagged_plan.h"

#include "tagged/dfa/determinize.h"
#include "tagged/dfa/reduce.h"

const TaggedPlan *tagged_plan_make(Arena *arena, const Nfa *nfa, const ProgramOptions *options,
                                   const Minimizer *minimizer) {
    TaggedPlan *plan = NEW(arena, TaggedPlan);
    plan->program = program_make(arena, nfa, options);
    Tdfa *tdfa = tdfa_determinize(arena, plan->program);
    plan->unreduced = tdfa_size(tdfa);
    plan->can_fail_far = !tdfa->is_complete || tdfa_can_overrun(arena, tdfa);
    tdfa_reduce(arena, tdfa, minimizer);
    plan->tdfa = tdfa;
    return plan;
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
