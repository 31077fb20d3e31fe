#include "lookaround/resolve.h"

#include "base/failure.h"
#include "nfa/builder.h"

#include <string.h>

enum { STEPS_PER_CLASS = 16 };

typedef struct {
    Thread thread;
    uint32_t context;
} Situation;

typedef struct {
    Arena *scratch;
    const Nfa *nfa;
    uint32_t rule_count;
    bool whole;
    Classes classes;
    RangeVector *class_symbols;
    Ids all_classes;
    Conditions *conditions;
    IdVector next_contexts; // by context and class; NONE until it is needed
    Interner situations;
    NfaBuilder builder;
    VECTOR(Span) spans;
    Span suspect;      // the lookaround to blame for new states that have a condition
    uint32_t *targets; // by place among the classes of the current edge
    Resolved result;
} Resolver;

static uint32_t state_of(Resolver *self, Thread thread, uint32_t context) {
    const Situation situation = {thread,
                                 thread_needs_context(self->conditions, &thread) ? context : NONE};
    const uint32_t state =
        intern(&self->situations, (Slice){(const char *)&situation, sizeof situation});
    if (state == self->builder.rules.count) {
        const uint32_t limit =
            MAX(arena_context(self->scratch)->limits.max_states, DEFAULT_MAX_STATES);
        if (state >= limit && state >= self->nfa->state_count) {
            fail(self->scratch, PROBLEM_BUDGET,
                 "the lookaround takes an NFA of more than %u states (--max-states raises that)",
                 limit);
        }
        const Mark mark = nfa_mark(self->nfa, thread.state);
        builder_mark(&self->builder, builder_states(&self->builder, 1),
                     mark_kind(mark) < MARK_LOOK ? mark : MARK_NONE);
        PUSH(self->builder.arena, &self->spans,
             thread.condition != CONDITION_TRUE ? self->suspect : self->nfa->spans[thread.state]);
    }
    return state;
}

static uint32_t next_context(Resolver *self, uint32_t context, uint32_t class_id) {
    if (context == NONE) {
        return NONE;
    }
    const size_t cell = (size_t)context * self->classes.count + class_id;
    while (self->next_contexts.count <= cell) {
        PUSH(self->scratch, &self->next_contexts, NONE);
    }
    if (self->next_contexts.items[cell] == NONE) {
        self->next_contexts.items[cell] = context_step(self->conditions, context, class_id);
    }
    return self->next_contexts.items[cell];
}

// Adds an edge for each situation that these classes lead to, on the way to one state.
static void add_reading(Resolver *self, uint32_t source, Situation from, Ids classes,
                        uint32_t target) {
    spend_steps(self->scratch, (uint64_t)STEPS_PER_CLASS * classes.count);
    for (uint32_t i = 0; i < classes.count; i++) {
        const Thread next = {target,
                             0,
                             from.thread.atomic,
                             0,
                             NONE,
                             condition_step(self->conditions, from.thread.condition, from.context,
                                            classes.items[i])};
        self->targets[i] =
            next.condition != CONDITION_FALSE
                ? state_of(self, next, next_context(self, from.context, classes.items[i]))
                : NONE;
    }
    RangeVector symbols = {0};
    for (uint32_t first = 0; first < classes.count; first++) {
        const uint32_t state = self->targets[first];
        for (uint32_t i = first; state != NONE && i < classes.count; i++) {
            if (self->targets[i] == state) {
                self->targets[i] = NONE;
                ranges_add_all(self->scratch, &symbols,
                               ranges_of(&self->class_symbols[classes.items[i]]));
            }
        }
        if (state != NONE) {
            builder_arc(&self->builder, source,
                        intern_ranges(self->builder.sets, ranges_normalize(&symbols)), state);
            symbols.count = 0;
        }
    }
    arena_release(self->scratch, symbols.items);
}

static void add_ending(Resolver *self, uint32_t state, Situation situation) {
    Thread thread = situation.thread;
    const bool holds_at_end = condition_step(self->conditions, thread.condition, situation.context,
                                             self->classes.count) == CONDITION_TRUE;
    if (self->whole || thread.condition == CONDITION_TRUE) {
        self->builder.rules.items[state] = holds_at_end ? self->nfa->rules[thread.state] : 0;
        return;
    }
    add_reading(self, state, situation, self->all_classes, thread.state);
    if (holds_at_end) {
        thread.condition = CONDITION_TRUE;
        builder_arc(&self->builder, state,
                    EMPTY_MOVE | assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE)),
                    state_of(self, thread, NONE));
    }
}

static void expand(Resolver *self, uint32_t state) {
    Situation situation;
    memcpy(&situation, interned(&self->situations, state).data, sizeof situation);
    self->suspect = self->spans.items[state];
    if (self->nfa->rules[situation.thread.state] != 0) {
        add_ending(self, state, situation);
    }
    FOR_EACH_EDGE (edge, self->nfa, situation.thread.state) {
        if (!is_empty_move(edge->label)) {
            add_reading(self, state, situation, bucket(&self->classes.of_set, edge->label),
                        edge->target);
            continue;
        }
        Thread thread = situation.thread;
        const uint32_t added = conditions_follow(self->conditions, &thread, edge);
        self->suspect = added != CONDITION_TRUE ? self->nfa->spans[edge->target] : self->suspect;
        thread.condition = condition_and(self->conditions, thread.condition, added);
        if (thread.condition != CONDITION_FALSE) {
            builder_arc(&self->builder, state, edge->label,
                        state_of(self, thread, situation.context));
        }
    }
}

static void resolve(Arena *arena, void *data) {
    Resolver *self = data;
    const Ids starts = bucket(&self->nfa->starts, 0);
    bool looks_behind = false;
    for (uint32_t i = 0; i < self->rule_count; i++) {
        looks_behind = looks_behind ||
                       thread_needs_context(self->conditions, &(Thread){.state = starts.items[i]});
    }
    if (looks_behind && !self->whole) {
        self->result.contexts = contexts_explore(arena, self->conditions, &self->classes);
    }
    self->builder.entry_count = context_count(self->conditions);
    for (uint32_t entry = 0; entry < self->builder.entry_count; entry++) {
        for (uint32_t i = 0; i < self->rule_count; i++) {
            builder_start(
                &self->builder, entry,
                state_of(self, (Thread){.state = starts.items[i], .edge_limit = NONE}, entry));
        }
    }
    for (uint32_t state = 0; state < self->builder.rules.count; state++) {
        report_progress(arena, state, "lookaround", self->builder.rules.count, "states");
        expand(self, state);
    }
}

// What blows up makes nearly all the new sets of threads, so the latest shows the cause.
static void blame(Diagnostic *failure, const Resolver *self) {
    const uint32_t suspect = conditions_suspect(self->conditions);
    if (failure->problem == PROBLEM_BUDGET && suspect != NONE) {
        diagnostic_add(
            failure,
            "\nMost of that comes from the marked part, which can be under way from many "
            "places at once. A smaller count, or fewer lookarounds at one place, would help.");
        diagnostic_point(failure, self->nfa->origin->source, self->nfa->spans[suspect]);
    }
}

Resolved lookaround_resolve(Arena *arena, const Nfa *nfa, uint32_t rule_count, bool whole) {
    Arena *scratch = arena_child(arena);
    Resolver self = {.scratch = scratch,
                     .nfa = nfa,
                     .rule_count = rule_count,
                     .whole = whole,
                     .classes = classes_of_nfa(scratch, nfa),
                     .situations = interner_make(scratch),
                     .builder = builder_make(arena, nfa->alphabet, NULL)};
    self.conditions = conditions_make(scratch, nfa, &self.classes, rule_count);
    self.class_symbols =
        symbols_by_class(scratch, self.classes.class_of, nfa->alphabet->count, self.classes.count);
    self.targets = NEW_ARRAY(scratch, uint32_t, self.classes.count);
    self.all_classes = ids_below(scratch, self.classes.count);
    if (!attempt(arena, resolve, &self)) {
        blame(&arena_context(arena)->failure, &self);
        fail_again(arena);
    }
    arena_destroy(scratch);
    Nfa *resolved = builder_finish(&self.builder);
    resolved->origin = nfa->origin;
    resolved->spans = self.spans.items;
    self.result.nfa = resolved;
    return self.result;
}
