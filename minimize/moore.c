// Moore's algorithm ("Gedanken-experiments on sequential machines", 1956).
//
// After round k, two states share a block exactly if no string of up to k symbols tells them
// apart. A round groups the states by their own block and those of their successors. Each costs
// O(m), and there may be as many rounds as states.
#include "minimize/moore.h"

#include "base/failure.h"

static Blocks first_round(Arena *arena, const Dfa *dfa) {
    Blocks blocks = {.block_of = NEW_ARRAY(arena, uint32_t, dfa->state_count)};
    uint32_t *block_of_label = ids_unset(arena, interner_count(&dfa->verdicts->labels));
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t *block = &block_of_label[dfa->labels[state]];
        *block = *block != NONE ? *block : blocks.block_count++;
        blocks.block_of[state] = *block;
    }
    arena_release(arena, block_of_label);
    return blocks;
}

static Blocks next_round(Arena *arena, const Dfa *dfa, const Blocks *previous) {
    Blocks blocks = {NEW_ARRAY(arena, uint32_t, dfa->state_count), 0, previous->effort + 1};
    Arena *scratch = arena_child(arena);
    report_progress(arena, 0, "Moore's algorithm", blocks.effort, "rounds");
    spend_steps(arena, (uint64_t)dfa_transition_count(dfa) + 4ULL * dfa->state_count);
    Interner signatures = interner_make(scratch);
    uint32_t *signature = NEW_ARRAY(scratch, uint32_t, 2 * (size_t)dfa->class_count + 1);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t size = 0;
        signature[size++] = previous->block_of[state];
        FOR_EACH_TRANSITION (transition, dfa, state) {
            signature[size++] = transition->class_id;
            signature[size++] = previous->block_of[transition->target];
        }
        blocks.block_of[state] = intern_ids(&signatures, (Ids){signature, size});
    }
    blocks.block_count = interner_count(&signatures);
    arena_destroy(scratch);
    return blocks;
}

// As many as a second or two of work allows.
static uint32_t brief_rounds(const Dfa *dfa) {
    enum { MAX_STEPS = 100000000 };
    return MAX_STEPS / (dfa_transition_count(dfa) + dfa->state_count + 1);
}

// If the partition becomes stable, the last round repeats the one before it.
static MooreHistory run_rounds(Arena *arena, const Dfa *dfa, bool keep, uint32_t most_rounds) {
    MooreHistory history = {0};
    PUSH(arena, &history.rounds, first_round(arena, dfa));
    while (!history.is_stable && history.rounds.count <= most_rounds) {
        const Blocks next = next_round(arena, dfa, &LAST(&history.rounds));
        history.is_stable = next.block_count == LAST(&history.rounds).block_count;
        arena_release(arena, keep ? NULL : LAST(&history.rounds).block_of);
        PUSH(arena, &history.rounds, next);
    }
    return history;
}

MooreHistory moore_history(Arena *arena, const Dfa *dfa, bool keep) {
    MooreHistory history = run_rounds(arena, dfa, keep, keep ? UINT32_MAX : brief_rounds(dfa));
    history.rounds.count -= history.is_stable;
    return history;
}

static Blocks refine(Arena *arena, const Dfa *dfa, uint32_t most_rounds) {
    const MooreHistory history = run_rounds(arena, dfa, false, most_rounds);
    if (!history.is_stable) {
        fail(arena, PROBLEM_BUDGET, "Moore's algorithm needs too many rounds");
    }
    return LAST(&history.rounds);
}

static Blocks moore(Arena *arena, const Dfa *dfa) {
    return refine(arena, dfa, UINT32_MAX);
}

static Blocks brief_moore(Arena *arena, const Dfa *dfa) {
    return refine(arena, dfa, brief_rounds(dfa));
}

const Minimizer minimizer_moore = {"moore", "rounds", moore};
const Minimizer minimizer_brief_moore = {"moore", "rounds", brief_moore};
