// Attempts are the fastest way as long as few fail: they read a match once, in direct code that
// skips with vectors. They are linear only if failures are short or are skipped, so otherwise a
// slower way stands by.
//
// That is two DFAs where they are small. The anchored DFA says, for a given start, where the match
// ends: at the last accepting state it passes. The forward DFA runs one copy of it from each
// position, earliest first, and drops the later copies once one accepts. The backward DFA then
// reads from that end to the leftmost start. Either can be exponentially larger, and neither can
// look around.
#include "pipeline/search_plan.h"

#include "base/failure.h"
#include "dfa/edges.h"
#include "dfa/shape.h"
#include "nfa/closure.h"
#include "nfa/transform.h"
#include "tagged/dfa/restart.h"

// A DFA with more states than this, beyond twice those of its pattern, is taken for a blow-up.
enum { SPARE_STATES = 10000 };

// An automaton with more states than this is large. Its attempts would run on a table.
enum { LARGE_AUTOMATON = 400 };

// Two DFAs that only stand by may have this many cells, of two bytes. A simulation is small, but
// slower on the few texts that need either.
enum { FALLBACK_CELLS = 1 << 15 };

// Past this many states an NFA is a long list, or else too much repeated for DFAs over bytes.
enum { LARGE_NFA = 5000 };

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

// A pattern that is empty everywhere matches where the search begins, so aligning that is enough.
// One such as \B could match inside any later character, and is kept from starting there.
static void keep_characters_whole(Arena *arena, SearchPlan *plan) {
    const Assertion empty = plan->nfa->alphabet->utf8 ? empty_matches(arena, plan->nfa) : 0;
    plan->aligns = plan->nfa->has_false_starts ? plan->nfa->alphabet->utf8 : empty == ALWAYS;
    if (!plan->aligns && (empty & ~assertion_between_characters())) {
        plan->pattern = nfa_guarded(arena, plan->nfa, assertion_between_characters());
    }
}

const Nfa *nfa_for_search(Arena *arena, const Nfa *nfa) {
    SearchPlan plan = {.nfa = nfa, .pattern = nfa};
    keep_characters_whole(arena, &plan);
    return plan.pattern;
}

static Trial trial_of(const SearchPlan *plan) {
    Trial trial = {.options = TOKEN_OPTIONS, .minimizer = plan->options.minimizer};
    trial.options.trial_size = SPARE_STATES + 2 * MIN(plan->nfa->state_count, INT32_MAX / 2);
    return trial;
}

// These two return whether they could.
static bool plan_backward(Arena *arena, SearchPlan *plan, const Nfa *nfa) {
    Trial trial = trial_of(plan);
    plan->backward = try_dfa(arena, &trial, nfa_reverse(arena, nfa), false);
    return plan->backward;
}

static bool plan_two_way(Arena *arena, SearchPlan *plan) {
    Trial trial = trial_of(plan);
    const Dfa *anchored = try_dfa(arena, &trial, plan->pattern, !plan->options.longest);
    if (!anchored) {
        return false;
    }
    const Nfa *copies = dfa_as_nfa(arena, anchored);
    const Dfa *forward = try_dfa(arena, &trial, nfa_unanchored(arena, copies), true);
    // Both reverses are right. The pattern's own is often smaller, as it is free of preferences.
    if (forward &&
        (plan_backward(arena, plan, plan->pattern) || plan_backward(arena, plan, copies))) {
        plan->forward = forward;
    }
    return plan->forward;
}

static ProgramOptions options_for(const SearchPlan *plan, Groups groups, bool keeps) {
    const bool is_guarded = plan->pattern != plan->nfa;
    return (ProgramOptions){.kind = plan->options.longest ? MATCH_LONGEST : MATCH_FIRST,
                            .posix = plan->options.longest,
                            .groups = groups,
                            .keeps = keeps,
                            .reads_bytes = is_guarded,
                            .guard = is_guarded || (plan->aligns && plan->nfa->has_false_starts)
                                         ? assertion_between_characters()
                                         : 0};
}

const Program *search_plan_program(Arena *arena, const SearchPlan *plan, Groups groups) {
    SearchPlan whole = {.nfa = plan->whole, .pattern = plan->whole, .options = plan->options};
    keep_characters_whole(arena, &whole);
    const ProgramOptions options = options_for(&whole, groups, true);
    return program_make(arena, whole.nfa, &options);
}

// Over bytes, each Unicode class takes hundreds of states.
static bool has_wide_classes(const SearchPlan *plan) {
    const Program *program = plan->anchored ? plan->anchored->program : NULL;
    return program && program->characters && plan->nfa->state_count > LARGE_AUTOMATON / 2 &&
           plan->nfa->state_count / 4 > program->nfa->state_count;
}

const Dfa *search_plan_anchored_dfa(Arena *arena, const SearchPlan *plan) {
    const RuleSet *rules = plan->nfa->origin;
    Trial trial = trial_of(plan);
    return plan->nfa->ignores_lookaround || plan->needs_rerun || has_wide_classes(plan) ||
                   (rules &&
                    (rules_use(rules, MEMORY_KEEP) || syntax_has_empty_rounds(arena, &rules->tree)))
               ? NULL
               : try_dfa(arena, &trial, plan->pattern, !plan->options.longest);
}

static const TaggedPlan *plan_anchored(Arena *arena, const SearchPlan *plan, Groups groups,
                                       bool keeps) {
    const ProgramOptions options = options_for(plan, groups, keeps);
    const TaggedPlan *tagged =
        tagged_plan_make(arena, plan->nfa, &options, plan->options.minimizer);
    if (!tdfa_starts_only_at_edge(tagged->tdfa)) {
        tagged->tdfa->skipping = tdfa_skipping_states(arena, tagged->tdfa, tagged->program);
    }
    return tagged;
}

const TaggedPlan *search_plan_groups(Arena *arena, const SearchPlan *plan, Groups groups) {
    return plan->set ? NULL : plan_anchored(arena, plan, groups, true);
}

// Whether every path to a match passes an assertion that holds only at that edge of the text.
static bool is_anchored(Arena *arena, const Nfa *nfa, Assertion at_edge) {
    Arena *scratch = arena_child(arena);
    bool *reached = NEW_ARRAY(scratch, bool, nfa->state_count);
    IdVector stack = {0};
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        PUSH(scratch, &stack, starts.items[i]);
    }
    bool escapes = false;
    while (stack.count > 0 && !escapes) {
        const uint32_t state = POP(&stack);
        escapes = nfa->rules[state] != 0;
        FOR_EACH_EDGE (edge, nfa, state) {
            if (!reached[edge->target] &&
                !(is_empty_move(edge->label) && !(edge->label & ALWAYS & ~at_edge))) {
                reached[edge->target] = true;
                PUSH(scratch, &stack, edge->target);
            }
        }
    }
    arena_destroy(scratch);
    return !escapes;
}

static bool settle(SearchPlan *plan, Strategy strategy, Fallback fallback, const char *reason) {
    plan->strategy = strategy;
    plan->fallback = fallback;
    plan->reason = reason;
    return true;
}

// A list is as large as its text, which repeats are not.
static bool is_long_list(const Nfa *nfa) {
    return nfa->state_count > LARGE_NFA &&
           (!nfa->origin || nfa->state_count / 4 <= nfa->origin->source->text.size);
}

// Picks a strategy that needs no anchored automaton, if one is best.
static bool choose_dfas(Arena *arena, SearchPlan *plan) {
    const Nfa *nfa = plan->nfa;
    const bool is_list = is_long_list(nfa);
    const bool at_start = is_anchored(arena, nfa, assertion_between(SIDE_BIT(SIDE_EDGE), ANY_SIDE));
    if (nfa->has_false_starts || (!is_list && (at_start || nfa->state_count > LARGE_NFA))) {
        return false;
    }
    if (!at_start && is_anchored(arena, nfa, assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE))) &&
        plan_backward(arena, plan, plan->pattern)) {
        return settle(plan, STRATEGY_FROM_END, FALLBACK_NONE,
                      "every match ends where the text does");
    }
    return (is_list || plan->options.prefers_dfas) && plan_two_way(arena, plan) &&
           settle(plan, STRATEGY_TWO_WAY, FALLBACK_NONE,
                  is_list ? "the pattern is a long list" : "tables were asked for");
}

static uint64_t cells_of(const Dfa *dfa) {
    return (uint64_t)dfa->state_count * dfa->class_count;
}

static bool choose_attempts(Arena *arena, SearchPlan *plan) {
    const Tdfa *tdfa = plan->anchored->tdfa;
    if (tdfa_starts_only_at_edge(tdfa)) {
        return settle(plan, STRATEGY_AT_START, FALLBACK_NONE,
                      "every match starts where the text does");
    }
    if (tdfa_starts_only_from(tdfa, plan->anchored->program->tables.origin_entry)) {
        return settle(plan, STRATEGY_AT_START, FALLBACK_NONE,
                      "every match starts where the search does");
    }
    if (tdfa_always_skips_ahead(tdfa)) {
        return settle(plan, STRATEGY_ATTEMPTS, FALLBACK_NONE,
                      "one that fails rules out every start in what it has read");
    }
    const bool may_fit = !has_wide_classes(plan) && !plan->nfa->has_false_starts &&
                         tdfa->is_complete && plan->nfa->state_count <= LARGE_NFA &&
                         !plan->options.prefers_dfas;
    if (may_fit && plan_two_way(arena, plan)) {
        if (tdfa->state_count > LARGE_AUTOMATON) {
            return settle(plan, STRATEGY_TWO_WAY, FALLBACK_NONE,
                          "attempts would need a large table too");
        }
        if (cells_of(plan->forward) + cells_of(plan->backward) <= FALLBACK_CELLS) {
            return settle(plan, STRATEGY_ATTEMPTS, FALLBACK_TWO_WAY, "they read a match only once");
        }
        plan->forward = plan->backward = NULL;
    }
    return settle(plan, STRATEGY_ATTEMPTS,
                  plan->anchored->can_fail_far ? FALLBACK_SIMULATION : FALLBACK_NONE,
                  plan->nfa->has_false_starts ? "the pattern looks around"
                                              : "a DFA for all starts at once would be too large");
}

// A set reads the text several times as fast as a DFA, but pays more for each literal that it
// finds.
static bool is_quiet(const SetPlan *set) {
    const double seldom = 0.004;
    return set->without_atoms.count == 0 && set->share < seldom;
}

static void choose_strategy(Arena *arena, SearchPlan *plan) {
    const SearchOptions *options = &plan->options;
    const RuleSet *rules = plan->nfa->origin;
    if (plan->conjunction) {
        settle(plan, STRATEGY_CONDITIONS, FALLBACK_NONE,
               "one automaton would have to track them all");
        return;
    }
    const SetOptions as_set = {.searches = true,
                               .with_groups = options->with_groups,
                               .longest = options->longest,
                               .minimizer = options->minimizer};
    const SetPlan *set =
        rules && is_large_union(arena, rules) ? set_plan_make(arena, rules, as_set) : NULL;
    if (!(set && is_quiet(set)) && choose_dfas(arena, plan)) {
        return;
    }
    const bool is_hard = plan->nfa->state_count > LARGE_NFA || plan->nfa->has_false_starts;
    if (!set || !(is_quiet(set) || (is_hard && set->without_atoms.count <= set->parts.count / 2))) {
        plan->anchored = plan_anchored(arena, plan, ONLY_GROUP_0, false);
    }
    if (plan->anchored && (!set || plan->anchored->tdfa->is_complete)) {
        choose_attempts(arena, plan);
        return;
    }
    plan->anchored = NULL;
    plan->set = set;
    settle(plan, STRATEGY_SET, FALLBACK_NONE, "the pattern is a large union");
}

// Whether some state stays where it is on most of a text, as in .*$.
static bool runs_on(const Dfa *dfa) {
    const double most = 0.5;
    bool does = false;
    for (uint32_t state = 0; !does && state < dfa->state_count; state++) {
        const ByteSet bytes = dfa_loop_bytes(dfa, state);
        does = byte_set_frequency(&bytes) > most;
    }
    return does;
}

SearchPlan search_plan_make(Arena *arena, const Nfa *nfa, SearchOptions options) {
    if (nfa->origin && nfa->origin->has_modes) {
        nfa =
            nfa_spelled(arena, nfa_of_rules(arena, rules_without_modes(arena, nfa->origin)), true);
    }
    const Conjunction *conjunction = conjunction_make(
        arena, nfa, (ConjunctionOptions){false, options.with_groups, options.minimizer});
    SearchPlan plan = {.whole = nfa, .options = options, .conjunction = conjunction};
    plan.nfa = plan.pattern = nfa = conjunction ? conjunction->rest : nfa;
    const RuleSet *rules = nfa->origin;
    plan.options.longest = rules_take_longest(rules, options.longest);
    keep_characters_whole(arena, &plan);
    choose_strategy(arena, &plan);
    if (plan.strategy >= STRATEGY_ATTEMPTS ||
        (plan.strategy == STRATEGY_FROM_END && runs_on(plan.backward))) {
        plan.prefilters =
            prefilters_plan(arena, plan.pattern, plan.anchored ? plan.anchored->tdfa : NULL,
                            plan.anchored ? plan.anchored->program : NULL);
    }
    plan.anchored = plan.strategy != STRATEGY_TWO_WAY ? plan.anchored : NULL;
    plan.needs_rerun = rules && !plan.set &&
                       (conjunction || rules_use(rules, MEMORY_KEEP) ||
                        (plan.backward && (nfa->ignores_lookaround ||
                                           syntax_has_empty_rounds(arena, &rules->tree))));
    return plan;
}
