// The automata that match from a given start, and tell where the groups lie.
#ifndef PIPELINE_TAGGED_PLAN_H
#define PIPELINE_TAGGED_PLAN_H

#include "minimize/minimize.h"
#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

typedef struct {
    const Program *program; // is simulated where the TDFA gives up
    Tdfa *tdfa;
    TdfaSize unreduced;
    bool can_fail_far; // a run may read any distance past its last match
} TaggedPlan;

// `nfa` is over bytes.
const TaggedPlan *tagged_plan_make(Arena *arena, const Nfa *nfa, const ProgramOptions *options,
                                   const Minimizer *minimizer);

// For whole texts; and for tokens or prefixes, which are as long as possible. With `posix` the
// groups are POSIX's.
const TaggedPlan *whole_plan_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                                  const Minimizer *minimizer);
const TaggedPlan *token_plan_make(Arena *arena, const Nfa *nfa, Groups groups, bool posix,
                                  const Minimizer *minimizer);

// The plan for whole texts as `stats` and `show` give it: over bytes, like the plain DFA beside it.
// Unless `reduced`, its TDFA is as the subset construction left it.
const TaggedPlan *shown_plan_make(Arena *arena, const Nfa *nfa, bool posix, bool reduced,
                                  const Minimizer *minimizer);

// \p{L}{1,255} has 72,000 states over bytes, and 256 over characters. This is the plan without
// groups for such a pattern; NULL where a DFA over bytes is the better.
const TaggedPlan *plan_over_characters(Arena *arena, const Nfa *nfa, MatchKind kind,
                                       const Minimizer *minimizer);

#endif
