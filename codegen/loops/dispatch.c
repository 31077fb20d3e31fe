// Mispredicted branches are what direct code costs, so a plan tries to have few: a run of bytes
// on which a state loops is skipped at once, and a large set is one test.
#include "codegen/loops/dispatch.h"

#include "codegen/loops/hot_states.h"

// A state that differs from its base on more bytes than this would test as much as it does alone.
enum { MOST_OWN_BYTES = 32 };

typedef struct {
    uint32_t targets[BYTE_COUNT];
} Row;

typedef struct {
    Arena *arena;
    const Generator *generator;
    const Loop *loop;
    uint32_t *by_class;
    uint32_t *slots; // by generated state: its place among the current branches, or NONE
} Planner;

static Row row_of(const Planner *planner, uint32_t state) {
    const Dfa *dfa = planner->loop->dfa;
    dfa_fill_row(dfa, state, planner->by_class);
    Row row;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        row.targets[byte] = planner->by_class[dfa->class_of[byte]];
    }
    return row;
}

static void group_by_target(const Planner *planner, Dispatch *plan, const Row *row,
                            const ByteSet *settled) {
    const bool *hot = planner->loop->hot;
    Row merged = *row;
    for (uint32_t *target = merged.targets; hot && target < merged.targets + BYTE_COUNT; target++) {
        *target = *target == NONE || hot[*target] ? *target : cold_target(planner->loop);
    }
    branches_group(planner->arena, &plan->branches, merged.targets, settled, planner->slots);
}

// The bytes that loop, less those before which a match would have to be recorded.
static ByteSet run_of(const Loop *loop, uint32_t state, const Row *row) {
    ByteSet run = {0};
    const bool looks_ahead = dfa_looks_ahead(loop->dfa, state);
    if (loop->kind == LOOP_BACKWARD || loop_is_idle(loop, state)) {
        return run;
    }
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (row->targets[byte] == state &&
            !(looks_ahead &&
              dfa_verdict(loop->dfa, state, side_of_byte((unsigned char)byte)) != 0)) {
            byte_set_add(&run, byte);
        }
    }
    return run;
}

static bool must_record(const Dfa *dfa, uint32_t state) {
    bool needed = dfa_looks_ahead(dfa, state);
    FOR_EACH_TRANSITION (transition, dfa, state) {
        needed = needed || dfa->labels[transition->target] == 0 ||
                 dfa_looks_ahead(dfa, transition->target);
    }
    return needed && dfa->labels[state] != 0;
}

// Inside a keyword a lexer is also inside a name, so such a state is like that of names on all but
// a letter or two. It tests those, and leaves the other bytes to that state, its base (Grosch,
// "Efficient generation of lexical analysers", 1989). Returns the bytes that it leaves.
static ByteSet defer_to_base(const Planner *planner, Dispatch *plan, uint32_t state,
                             const Row *row) {
    const Loop *loop = planner->loop;
    ByteSet best = {0};
    uint32_t latest = state;
    FOR_EACH_TRANSITION (transition, loop->dfa, state) {
        const uint32_t base = transition->target;
        if (base == latest || base == state ||
            loop->dfa->labels[base] != loop->dfa->labels[state] || !loop_is_hot(loop, base) ||
            !state_loops(loop->dfa, base)) {
            continue;
        }
        const Row theirs = row_of(planner, latest = base);
        ByteSet alike = {0};
        for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
            if (row->targets[byte] == theirs.targets[byte]) {
                byte_set_add(&alike, byte);
            }
        }
        if (byte_set_size(&alike) > MAX(byte_set_size(&best), BYTE_COUNT - MOST_OWN_BYTES - 1U)) {
            best = alike;
            plan->base = base;
        }
    }
    return best;
}

static void plan_state(const Planner *planner, Dispatch *plan, uint32_t state) {
    const Row row = row_of(planner, state);
    plan->run = run_of(planner->loop, state, &row);
    plan->records_match =
        planner->loop->kind >= LOOP_FORWARD && must_record(planner->loop->dfa, state);
    plan->otherwise = NONE;
    plan->base = NONE;
    const bool may_defer = planner->loop->is_lexer && !state_loops(planner->loop->dfa, state);
    const ByteSet settled = may_defer ? defer_to_base(planner, plan, state, &row) : plan->run;
    group_by_target(planner, plan, &row, &settled);
    if (plan->branches.count > 0) {
        plan->otherwise = plan->base != NONE ? DEFERRED : branches_take_default(&plan->branches);
        branches_place(planner->generator, &plan->branches);
    }
}

const Dispatch *dispatch_plan(Arena *arena, const Generator *generator, const Loop *loop) {
    const uint32_t count = loop->dfa->state_count;
    const Planner planner = {arena, generator, loop,
                             NEW_ARRAY(arena, uint32_t, loop->dfa->class_count),
                             ids_unset(arena, (size_t)count + 2)};
    Dispatch *plans = NEW_ARRAY(arena, Dispatch, count);
    for (uint32_t state = 0; state < count; state++) {
        if (loop_is_hot(loop, state)) {
            plan_state(&planner, &plans[state], state);
        }
    }
    for (uint32_t i = 0; loop->is_lexer && i < dfa_start_count(loop->dfa); i++) {
        if (loop->dfa->starts[i] != NONE) {
            plans[loop->dfa->starts[i]].begins_tokens = true;
        }
    }
    return plans;
}
