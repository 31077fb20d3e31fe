#include "pipeline/sets/spans.h"

#include "base/context.h"
#include "tagged/dfa/determinize.h"
#include "tagged/dfa/overrun.h"
#include "tagged/dfa/reduce.h"

// A tagged DFA is several times as fast as the simulation, and runs once for each match. It may
// have this many states and cells for each STATES_PER_SHARE of its NFA, up to MAX_SHARES.
enum { TAGGED_STATES = 1500, TAGGED_CELLS = 1 << 15, STATES_PER_SHARE = 200, MAX_SHARES = 10 };

void plan_spans(Pools *pools, const Variants *variants, Part part, VariantUse use,
                const Minimizer *minimizer, uint32_t *record) {
    Arena *arena = variants->arena;
    Limits *limits = &arena_context(arena)->limits;
    const Limits usual = *limits;
    const Program *exact = variant_program(variants, variants->exact, use);
    const Program *used =
        variants->bounds.count > 0 ? variant_program(variants, variants->relaxed, use) : exact;
    const uint32_t shares = MIN(1 + used->nfa->state_count / STATES_PER_SHARE, MAX_SHARES);
    limits->max_states = MIN(usual.max_states, TAGGED_STATES * shares);
    Tdfa *tdfa = tdfa_determinize(arena, used);
    *limits = usual;
    record[MDFA_SPANS_DFA] = NONE;
    if (tdfa->state_count * (tdfa->class_count + 1) <= TAGGED_CELLS * shares) {
        tdfa_reduce(arena, tdfa, minimizer);
        record[MDFA_SPANS_DFA] = pools_add_tagged_dfa(pools, tdfa, used);
    }
    const bool suffices = record[MDFA_SPANS_DFA] != NONE && used == exact && tdfa->is_complete &&
                          !tdfa_can_overrun(arena, tdfa);
    record[MDFA_SPANS_BOUNDS] = pools_add_bounds(pools, &variants->bounds);
    record[MDFA_SPANS_PROGRAM] = suffices ? NONE : pools_add_program(pools, exact);
    record[MDFA_SPANS_SLOTS] = exact->tags.slot_count;
    record[MDFA_SPANS_RULE] = part.rule;
    record[MDFA_SPANS_FIRST_SLOT] = use.with_groups ? 2 * part.first : 0;
    pools->slot_count = MAX(pools->slot_count, exact->tags.slot_count);
}
