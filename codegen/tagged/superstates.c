#include "codegen/tagged/superstates.h"

// In states. A longer straight test reads further before it can fail, and a shorter chain is
// quicker state by state than by a counter.
enum { MAX_STRAIGHT = 32, MIN_COUNTED = 6 };

typedef struct {
    Arena *arena;
    const TaggedPlan *plan;
    const Tdfa *tdfa;
    Buckets predecessors;
    bool *is_start;
    bool *is_head;
    ByteSet *bytes; // by class: its symbols that are bytes
    bool *is_wide;  // by class: whether it has others
    Layout layout;
} Planner;

static Step step_of(const Planner *self, uint32_t state, TaggedEdge edge) {
    Step step = {.edge = edge};
    for (uint32_t class_id = 0; class_id < self->tdfa->class_count; class_id++) {
        if (edges_equal(tdfa_row(self->tdfa, state)[class_id], edge)) {
            step.bytes = byte_set_union(step.bytes, &self->bytes[class_id]);
        }
    }
    return step;
}

// Whether only the state before leads to it.
static bool is_inner(const Planner *self, uint32_t state) {
    return is_state(state) && !self->is_start[state] &&
           bucket(&self->predecessors, state).count == 1;
}

// Whether the state has one way on, by a byte, and fails on everything else.
static bool has_one_step(const Planner *self, uint32_t state, TaggedEdge *only) {
    *only = (TaggedEdge){.target = TDFA_STOP};
    for (uint32_t class_id = 0; class_id <= self->tdfa->class_count; class_id++) {
        const TaggedEdge edge = tdfa_row(self->tdfa, state)[class_id];
        const bool fails = edge.target == TDFA_STOP;
        if (edge.report != 0 ||
            (!fails && (self->is_wide[class_id] ||
                        (only->target != TDFA_STOP && !edges_equal(edge, *only))))) {
            return false;
        }
        *only = fails ? *only : edge;
    }
    return is_state(only->target);
}

static Superstate straight_from(const Planner *self, uint32_t state) {
    Step steps[MAX_STRAIGHT];
    bool skips_ahead = true;
    uint32_t count = 0;
    for (TaggedEdge edge; count < MAX_STRAIGHT && (count == 0 || is_inner(self, state)) &&
                          has_one_step(self, state, &edge);
         state = edge.target) {
        skips_ahead = skips_ahead && tdfa_skips_ahead(self->tdfa, state);
        steps[count++] = step_of(self, state, edge);
    }
    return count > 1 ? (Superstate){SUPERSTATE_STRAIGHT,
                                    arena_copy(self->arena, steps, count, sizeof *steps), count,
                                    state, skips_ahead}
                     : (Superstate){0};
}

// Doing the edge for only the last byte of a run must come to the same.
static bool can_repeat(const Tdfa *tdfa, TaggedEdge edge) {
    const Operations operations = tdfa_operations(tdfa, edge.operations);
    bool can = edge.report == 0 || operations.count == 0;
    for (uint32_t i = 0; i < operations.count; i++) {
        can = can && !is_register(operations.items[i].source);
    }
    return can;
}

// The edge that most bytes take, among those back to the state or else those to an inner one.
static Step widest_step(const Planner *self, uint32_t state, bool stays) {
    Step widest = {.edge = {.target = TDFA_STOP}};
    FOR_EACH_TAGGED_EDGE (edge, self->tdfa, state) {
        const bool suits = (stays ? edge->target == state : is_inner(self, edge->target)) &&
                           can_repeat(self->tdfa, *edge);
        if (suits && !edges_equal(*edge, widest.edge)) {
            const Step step = step_of(self, state, *edge);
            widest = widest.edge.target == TDFA_STOP ||
                             byte_set_size(&step.bytes) > byte_set_size(&widest.bytes)
                         ? step
                         : widest;
        }
    }
    return widest;
}

// Where `next` leads on, if it is like the first state in all but that; else TDFA_STOP.
static uint32_t successor_if_alike(const Tdfa *tdfa, uint32_t first, TaggedEdge step,
                                   uint32_t next) {
    uint32_t successor = TDFA_STOP;
    for (uint32_t class_id = 0; class_id <= tdfa->class_count; class_id++) {
        TaggedEdge expected = tdfa_row(tdfa, first)[class_id];
        const TaggedEdge actual = tdfa_row(tdfa, next)[class_id];
        if (edges_equal(expected, step)) {
            expected.target = successor = successor != TDFA_STOP ? successor : actual.target;
        }
        if (!edges_equal(expected, actual) ||
            (!is_state(actual.target) && edges_equal(tdfa_row(tdfa, first)[class_id], step))) {
            return TDFA_STOP;
        }
    }
    return successor;
}

static Superstate counted_from(const Planner *self, uint32_t state) {
    const Step step = widest_step(self, state, false);
    Superstate superstate = {SUPERSTATE_COUNTED, NULL, 1, step.edge.target,
                             tdfa_skips_ahead(self->tdfa, state)};
    while (is_inner(self, superstate.target) && superstate.count < self->tdfa->state_count) {
        const uint32_t successor =
            successor_if_alike(self->tdfa, state, step.edge, superstate.target);
        if (successor == TDFA_STOP) {
            break;
        }
        superstate.skips_ahead =
            superstate.skips_ahead && tdfa_skips_ahead(self->tdfa, superstate.target);
        superstate.count++;
        superstate.target = successor;
    }
    superstate.steps = arena_copy(self->arena, &step, 1, sizeof step);
    return superstate.count >= MIN_COUNTED ? superstate : (Superstate){0};
}

static Superstate superstate_from(const Planner *self, uint32_t state) {
    const Step run = widest_step(self, state, true);
    if (byte_set_size(&run.bytes) > 0) {
        return (Superstate){SUPERSTATE_RUN, arena_copy(self->arena, &run, 1, sizeof run), 0, state,
                            tdfa_skips_ahead(self->tdfa, state)};
    }
    const Superstate straight = straight_from(self, state);
    const Superstate counted = counted_from(self, state);
    if (counted.count == 0 && straight.count == 0) {
        return (Superstate){.skips_ahead = tdfa_skips_ahead(self->tdfa, state)};
    }
    return counted.count > straight.count ? counted : straight;
}

static void reach(Planner *self, uint32_t target) {
    if (is_state(target) && !self->is_head[target]) {
        self->is_head[target] = true;
        PUSH(self->arena, &self->layout.heads, target);
    }
}

static void plan_head(Planner *self, uint32_t state) {
    const Superstate superstate = self->layout.superstates[state] = superstate_from(self, state);
    if (superstate.kind != SUPERSTATE_NONE) {
        reach(self, superstate.target);
    }
    FOR_EACH_TAGGED_EDGE (edge, self->tdfa, state) {
        if (superstate.kind == SUPERSTATE_NONE || !edges_equal(*edge, superstate.steps[0].edge)) {
            reach(self, edge->target);
        }
    }
}

Layout layout_of(Arena *arena, const TaggedPlan *plan) {
    const Tdfa *tdfa = plan->tdfa;
    const Characters *characters = plan->program->characters;
    Planner self = {.arena = arena,
                    .plan = plan,
                    .tdfa = tdfa,
                    .predecessors = tdfa_predecessors(arena, tdfa, false),
                    .is_start = NEW_ARRAY(arena, bool, tdfa->state_count),
                    .is_head = NEW_ARRAY(arena, bool, tdfa->state_count),
                    .bytes = NEW_ARRAY(arena, ByteSet, tdfa->class_count),
                    .is_wide = NEW_ARRAY(arena, bool, (size_t)tdfa->class_count + 1),
                    .layout = {.superstates = NEW_ARRAY(arena, Superstate, tdfa->state_count)}};
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        if (symbol < byte_limit(plan)) {
            byte_set_add(&self.bytes[tdfa->class_of[symbol]], symbol);
        } else if (characters_have_symbol(characters, symbol)) {
            self.is_wide[tdfa->class_of[symbol]] = true;
        }
    }
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        if (is_state(tdfa->starts.items[i])) {
            self.is_start[tdfa->starts.items[i]] = true;
            reach(&self, tdfa->starts.items[i]);
        }
    }
    for (uint32_t done = 0; done < self.layout.heads.count; done++) {
        plan_head(&self, self.layout.heads.items[done]);
    }
    return self.layout;
}
