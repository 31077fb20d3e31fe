// Conditions and contexts over one symbol. These functions recurse as deep as lookarounds and
// atomic groups nest, which is limited.
#include "base/failure.h"
#include "lookaround/terms.h"

// NOLINTBEGIN(misc-no-recursion)
// One set of threads on its way over a symbol. Their conditions are those after it.
typedef struct {
    uint32_t context;
    uint32_t class_id;
    bool looks_behind;
    Assertion position;
    Interner seen;
    VECTOR(Thread) stack;
    IdVector reading;
    IdVector arrived;
} Step;

static bool reads(const Conditions *self, uint32_t label, uint32_t class_id) {
    const Ids classes = bucket(&self->classes->of_set, label);
    for (uint32_t i = 0; i < classes.count; i++) {
        if (classes.items[i] == class_id) {
            return true;
        }
    }
    return false;
}

static void take_edge(Conditions *self, Step *step, Thread thread, const NfaEdge *edge) {
    if (is_empty_move(edge->label) && (edge->label & step->position)) {
        const uint32_t added = conditions_follow(self, &thread, edge);
        thread.condition = condition_and(
            self, thread.condition, condition_step(self, added, step->context, step->class_id));
        PUSH(self->arena, &step->stack, thread);
    } else if (!is_empty_move(edge->label) && reads(self, edge->label, step->class_id)) {
        const bool done = !step->looks_behind && thread.atomic == thread.goal &&
                          self->facts.is_done[edge->target];
        const uint32_t id = done
                                ? arrived_thread(self, thread.condition)
                                : thread_id(self, thread_after_reading(self, thread, edge->target));
        PUSH(self->arena, &step->reading, id);
    }
}

static void take_thread(Conditions *self, Step *step, Thread thread) {
    const uint32_t known = interner_count(&step->seen);
    if (thread.condition == CONDITION_FALSE ||
        intern(&step->seen, (Slice){(const char *)&thread, sizeof thread}) < known) {
        return;
    }
    spend_steps(self->arena, STEPS_PER_THREAD);
    if (thread.state == NONE || self->nfa->rules[thread.state] != 0) {
        const uint32_t id = arrived_thread(self, thread.condition);
        PUSH(self->arena, &step->arrived, id);
        return;
    }
    uint32_t allowed = thread.edge_limit;
    FOR_EACH_EDGE (edge, self->nfa, thread.state) {
        if (allowed > 0) {
            allowed--;
            take_edge(self, step, thread, edge);
        }
    }
}

static Successors find_successors(Conditions *self, uint32_t set, Step *step) {
    const Classes *classes = self->classes;
    Arena *scratch = arena_child(self->arena);
    step->seen = interner_make(scratch);
    step->position = assertion_at(
        step->context != NONE ? interned_ids(&self->contexts, step->context).items[0] : SIDE_EDGE,
        step->class_id < classes->count ? classes->sides[step->class_id] : SIDE_EDGE);
    for (uint32_t i = 0; i < interned_ids(&self->sets.keys, set).count; i++) {
        Thread thread = thread_of(self, interned_ids(&self->sets.keys, set).items[i]);
        thread.condition = condition_step(self, thread.condition, step->context, step->class_id);
        for (take_thread(self, step, thread); step->stack.count > 0;) {
            take_thread(self, step, POP(&step->stack));
        }
    }
    arena_destroy(scratch);
    arena_release(self->arena, step->stack.items);
    const uint32_t arrived = thread_set_of(self, &step->arrived);
    return (Successors){thread_set_of(self, &step->reading), arrived};
}

static Successors set_step(Conditions *self, uint32_t set, uint32_t context, uint32_t class_id,
                           bool looks_behind) {
    spend_steps(self->arena, STEPS_PER_LOOKUP);
    context = self->sets.needs_context.items[set] ? context : NONE;
    const uint32_t id =
        intern_ids(&self->steps, (Ids){(uint32_t[]){set, context, class_id, looks_behind}, 4});
    if (id == self->successors.count) {
        PUSH(self->arena, &self->successors, (Successors){0});
        const Successors found = find_successors(
            self, set,
            &(Step){.context = context, .class_id = class_id, .looks_behind = looks_behind});
        self->successors.items[id] = found;
    }
    return self->successors.items[id];
}

static Successors lookbehind_step(Conditions *self, uint32_t body, uint32_t context,
                                  uint32_t class_id) {
    const uint32_t begun = interned_ids(&self->contexts, context).items[1 + body];
    const Successors old = set_step(self, begun, context, class_id, true);
    const Successors fresh = set_step(self, threads_of_body(self, body), context, class_id, true);
    const uint32_t arrived = thread_sets_united(self, old.arrived, fresh.arrived);
    return (Successors){thread_sets_united(self, old.reading, fresh.reading), arrived};
}

static uint32_t term_step(Conditions *self, Term term, uint32_t context, uint32_t class_id) {
    if (term.flags & LOOK_BEHIND) {
        return condition_of_term(
            self, (Term){term.flags & LOOK_NEGATED,
                         lookbehind_step(self, term.subject, context, class_id).arrived});
    }
    const Successors next = set_step(self, term.subject, context, class_id, false);
    return condition_of_term(
        self, (Term){term.flags, thread_sets_united(self, next.arrived, next.reading)});
}

uint32_t condition_step(Conditions *self, uint32_t condition, uint32_t context, uint32_t class_id) {
    if (condition == CONDITION_TRUE || condition == CONDITION_FALSE) {
        return condition;
    }
    IdVector terms = {0};
    for (uint32_t i = 0; i < interned_ids(&self->conditions.keys, condition).count; i++) {
        const Term term =
            condition_term(self, interned_ids(&self->conditions.keys, condition).items[i]);
        const uint32_t next = term_step(self, term, context, class_id);
        if (next == CONDITION_FALSE) {
            arena_release(self->arena, terms.items);
            return next;
        }
        add_terms(self, &terms, next);
    }
    return condition_of_terms(self, &terms);
}
// NOLINTEND(misc-no-recursion)

uint32_t context_step(Conditions *self, uint32_t context, uint32_t class_id) {
    const StateFacts *facts = &self->facts;
    uint32_t *key = NEW_ARRAY(self->arena, uint32_t, (size_t)facts->bodies.count + 1);
    key[0] = self->classes->alike_before[self->classes->sides[class_id]];
    for (uint32_t i = 0; i < facts->behind.count; i++) {
        key[1 + facts->behind.items[i]] =
            lookbehind_step(self, facts->behind.items[i], context, class_id).reading;
    }
    const uint32_t next = intern_ids(&self->contexts, (Ids){key, facts->bodies.count + 1});
    arena_release(self->arena, key);
    return next;
}
