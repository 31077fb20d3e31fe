// What the marks of the NFA do to a thread that passes them.
#include "lookaround/terms.h"

Thread thread_at_start(Conditions *self, uint32_t state, bool is_at_origin) {
    const bool asks = is_at_origin && self->facts.live[state] & ORIGIN_BIT;
    return (Thread){
        .state = state, .edge_limit = NONE, .memory = asks ? memory_at_origin(&self->memories) : 0};
}

Thread thread_in_lookahead(Conditions *self, const Thread *thread) {
    const uint32_t body = mark_value(nfa_mark(self->nfa, thread->state)) >> LOOK_FLAG_BITS;
    const uint32_t state = self->facts.bodies.items[body];
    const uint32_t memory = memory_for_lookahead(&self->memories, thread->memory);
    return (Thread){.state = state,
                    .edge_limit = NONE,
                    .memory = memory_keep(&self->memories, memory, self->facts.live[state])};
}

Thread thread_after_reading(Conditions *self, Thread thread, uint32_t target) {
    thread.state = target;
    thread.empty_rounds = 0;
    thread.edge_limit = NONE;
    thread.memory =
        memory_keep(&self->memories, thread.memory, self->facts.live[target] & ~ORIGIN_BIT);
    return thread;
}

uint32_t condition_of_thread(Conditions *self, Thread thread) {
    return condition_of_term(self, (Term){0, thread_set_of_one(self, thread)});
}

static uint32_t pass_mark(Conditions *self, Thread *thread) {
    const Mark mark = nfa_mark(self->nfa, thread->state);
    const uint32_t value = mark_value(mark);
    const uint32_t body = value >> LOOK_FLAG_BITS;
    switch (mark_kind(mark)) {
    case MARK_LOOK:
        return condition_of_term(
            self, (Term){value - (body << LOOK_FLAG_BITS),
                         value & LOOK_BEHIND
                             ? body
                             : thread_set_of_one(self, thread_in_lookahead(self, thread))});
    case MARK_MEMORY:
        thread->memory = memory_apply(&self->memories, thread->memory, value);
        return thread->memory != NONE ? CONDITION_TRUE : CONDITION_FALSE;
    case MARK_PROGRESS:
        return (thread->empty_rounds >> value) & 1 ? CONDITION_FALSE : CONDITION_TRUE;
    case MARK_ATOMIC:
        thread->atomic++;
        break;
    case MARK_COMMIT:
        thread->state = thread->atomic-- == thread->goal ? NONE : thread->state;
        break;
    case MARK_ROUND:
        thread->empty_rounds ^= 1U << value;
        return (thread->empty_rounds >> value) & 1 ? CONDITION_TRUE : CONDITION_FALSE;
    case MARK_DONE:
        thread->empty_rounds &= ~(1U << value);
        break;
    default:
        break;
    }
    return CONDITION_TRUE;
}

// Whether a group can be matched at all does not depend on the order of its own choices.
uint32_t conditions_follow(Conditions *self, Thread *thread, const NfaEdge *edge) {
    const uint32_t earlier =
        (uint32_t)(edge - self->nfa->edges) - self->nfa->first_edge[thread->state];
    uint32_t guard = CONDITION_TRUE;
    if (earlier > 0 && thread->atomic > thread->goal) {
        const Thread rival = {thread->state, thread->empty_rounds, thread->atomic, thread->atomic,
                              earlier,       CONDITION_TRUE,       thread->memory};
        guard = condition_of_term(self, (Term){LOOK_NEGATED, thread_set_of_one(self, rival)});
    }
    thread->state = edge->target;
    thread->edge_limit = NONE;
    const uint32_t added = condition_and(self, guard, pass_mark(self, thread));
    thread->memory =
        added != CONDITION_FALSE && thread->state != NONE
            ? memory_keep(&self->memories, thread->memory, self->facts.live[edge->target])
            : 0;
    return added;
}
