// The anchored DFA says, for a given start, where the match ends: at the last accepting state it
// passes. That holds for both kinds of match, so everything else is derived from it.
//
// The forward DFA runs one copy of it from each position, earliest first, and drops the later
// copies once one accepts. The backward DFA then reads from that end to the leftmost start.
// Either can be exponentially larger, and neither can look around. Then a tagged DFA is tried at
// each start in turn, until that has wasted too much and the NFA is simulated instead.
#include "pipeline/search_plan.h"

#include "base/failure.h"
#include "dfa/edges.h"
#include "dfa/shape.h"
#include "nfa/closure.h"
#include "nfa/transform.h"

// A DFA with more states than this, beyond twice those of its pattern, is taken for a blow-up.
enum { SPARE_STATES = 10000 };

typedef struct {
    const Nfa *nfa;
    SubsetOptions options;
    const Minimizer *minimizer;
    const Dfa *result;
} Trial;

static void run_trial(Arena *arena, void *data) {
    Trial *trial = data;
    trial->result = minimal_dfa(arena, trial->nfa, trial->options, trial->minimizer);
}

// The minimal DFA, or NULL if it blows up.
static const Dfa *try_dfa(Arena *arena, Trial *trial, const Nfa *nfa, bool leftmost_first) {
    trial->nfa = nfa;
    trial->options.leftmost_first = leftmost_first;
    Arena *home = arena_child(arena);
    if (attempt_within_budget(home, run_trial, trial)) {
        return trial->result;
    }
    arena_destroy(home);
    return NULL;
}

// The positions at which the empty string matches.
static Assertion empty_matches(Arena *arena, const Nfa *nfa) {
    Arena *scratch = arena_child(arena);
    Closure closure = closure_make(scratch, nfa, true);
    closure_begin(&closure, ALWAYS);
    closure_add(&closure, bucket(&nfa->starts, 0));
    const Assertion possible = closure.rule_count > 0 ? ALWAYS : 0;
    Assertion found = 0;
    for (Assertion position = 1; position & possible; position <<= 1) {
        closure_begin(&closure, position);
        closure_add(&closure, bucket(&nfa->starts, 0));
        found |= closure.rule_count > 0 ? position : 0;
    }
    arena_destroy(scratch);
    return found;
}

static Assertion between_characters(void) {
    return ALWAYS & ~assertion_between(SIDE_BIT(SIDE_OTHER) | SIDE_BIT(SIDE_CONTINUATION),
                                       SIDE_BIT(SIDE_CONTINUATION));
}

// A pattern that is empty everywhere matches where the search begins, so aligning that is enough.
// One such as \B could match inside any later character, and is kept from starting there.
static void keep_characters_whole(Arena *arena, SearchPlan *plan) {
    const Assertion empty = plan->nfa->alphabet->utf8 ? empty_matches(arena, plan->nfa) : 0;
    plan->aligns = plan->nfa->ignores_lookaround ? plan->nfa->alphabet->utf8 : empty == ALWAYS;
    if (!plan->aligns && (empty & ~between_characters())) {
        plan->pattern = nfa_guarded(arena, plan->nfa, between_characters());
    }
}

static bool starts_only_at_edge(const Dfa *dfa) {
    bool only = true;
    for (Side side = SIDE_EDGE + 1; side < SIDE_COUNT; side++) {
        only = only && dfa_start(dfa, 0, side) == NONE;
    }
    return only;
}

static void plan_dfas(Arena *arena, SearchPlan *plan, Trial *trial, const Dfa *anchored) {
    if (starts_only_at_edge(anchored)) {
        plan->forward = anchored;
        plan->at_edge = true;
        return;
    }
    const Nfa *copies = dfa_as_nfa(arena, anchored);
    plan->forward = try_dfa(arena, trial, nfa_unanchored(arena, copies), true);
    plan->length = dfa_fixed_length(arena, anchored);
    plan->start_method = plan->length != NONE ? START_BY_LENGTH : START_BY_REVERSE;
    if (plan->forward && plan->start_method == START_BY_REVERSE) {
        // Both are right. The pattern's own is often smaller, as it is free of preferences.
        plan->backward = try_dfa(arena, trial, nfa_reverse(arena, plan->pattern), false);
        plan->backward = plan->backward ? plan->backward
                                        : try_dfa(arena, trial, nfa_reverse(arena, copies), false);
        plan->forward = plan->backward ? plan->forward : NULL;
    }
}

const TaggedPlan *search_plan_groups(Arena *arena, const SearchPlan *plan, Groups groups) {
    const bool is_guarded = plan->pattern != plan->nfa;
    const ProgramOptions options = {.kind = plan->longest ? MATCH_LONGEST : MATCH_FIRST,
                                    .posix = plan->longest,
                                    .groups = groups,
                                    .reads_bytes = is_guarded,
                                    .guard = is_guarded ||
                                                     (plan->aligns && plan->nfa->ignores_lookaround)
                                                 ? between_characters()
                                                 : 0};
    return tagged_plan_make(arena, plan->nfa, &options, plan->minimizer);
}

static bool tagged_starts_only_at_edge(const Tdfa *tdfa) {
    bool only = true;
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        only = only && (i % SIDE_COUNT == SIDE_EDGE || tdfa->starts.items[i] == TDFA_STOP);
    }
    return only;
}

SearchPlan search_plan_make(Arena *arena, const Nfa *nfa, bool longest,
                            const Minimizer *minimizer) {
    SearchPlan plan = {.nfa = nfa, .pattern = nfa, .longest = longest, .minimizer = minimizer};
    keep_characters_whole(arena, &plan);
    Trial trial = {.options = TOKEN_OPTIONS, .minimizer = minimizer};
    trial.options.trial_size = SPARE_STATES + 2 * MIN(nfa->state_count, INT32_MAX / 2);
    const Dfa *anchored =
        nfa->ignores_lookaround ? NULL : try_dfa(arena, &trial, plan.pattern, !longest);
    if (anchored) {
        plan_dfas(arena, &plan, &trial, anchored);
    }
    if (!plan.forward) {
        plan.anchored = search_plan_groups(arena, &plan, ONLY_GROUP_0);
        plan.at_edge = tagged_starts_only_at_edge(plan.anchored->tdfa);
    }
    return plan;
}
