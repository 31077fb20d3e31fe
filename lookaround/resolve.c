#include "lookaround/resolve.h"

#include "base/failure.h"
#include "lookaround/state_facts.h"
#include "nfa/builder.h"

#include <string.h>

enum { STEPS_PER_CLASS = 16 };

typedef struct {
    Thread thread;
    uint32_t body;     // the value of its MARK_FOLLOW
    uint32_t is_ready; // to read, having made its empty moves
} Follower;

typedef VECTOR(Follower) Followers;

typedef struct {
    Thread thread;
    uint32_t context;
    uint32_t followers; // an interned list; 0 if it is empty
    Mark mark;          // that the thread or a follower has just come to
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
    Interner follower_lists;
    Followers followers; // the list at hand
    NfaBuilder builder;
    VECTOR(Span) spans;
    Span suspect;      // the lookaround to blame for new states that have a condition
    uint32_t *targets; // by place among the classes of the current edge
    Resolved result;
} Resolver;

static void load_followers(Resolver *self, uint32_t id) {
    const Slice list = interned(&self->follower_lists, id);
    self->followers.count = 0;
    for (size_t at = 0; at < list.size; at += sizeof(Follower)) {
        Follower follower;
        memcpy(&follower, list.data + at, sizeof follower);
        PUSH(self->scratch, &self->followers, follower);
    }
}

static void remove_follower(Resolver *self, uint32_t index) {
    Follower *items = self->followers.items;
    memmove(items + index, items + index + 1, (--self->followers.count - index) * sizeof *items);
}

// For the thread, with the followers at hand.
static uint32_t state_of(Resolver *self, Thread thread, uint32_t context, Mark mark) {
    bool needs_context = thread_needs_context(self->conditions, &thread);
    for (uint32_t i = 0; i < self->followers.count; i++) {
        needs_context = needs_context ||
                        thread_needs_context(self->conditions, &self->followers.items[i].thread);
    }
    const Slice followers = {(const char *)self->followers.items,
                             self->followers.count * sizeof(Follower)};
    const Situation situation = {thread, needs_context ? context : NONE,
                                 followers.size > 0 ? intern(&self->follower_lists, followers) : 0,
                                 mark_kind(mark) < MARK_LOOK ? mark : MARK_NONE};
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
        builder_mark(&self->builder, builder_states(&self->builder, 1), situation.mark);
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

// Moves the followers at hand over a symbol, and returns whether all could read it.
static bool advance_followers(Resolver *self, uint32_t class_id) {
    const uint32_t symbol = self->class_symbols[class_id].items[0].low;
    bool all = true;
    for (uint32_t i = 0; all && i < self->followers.count; i++) {
        Follower *follower = &self->followers.items[i];
        FOR_EACH_EDGE (edge, self->nfa, follower->thread.state) {
            if (follower->is_ready && !is_empty_move(edge->label) &&
                ranges_contain(nfa_symbols(self->nfa, edge->label), symbol)) {
                follower->thread =
                    thread_after_reading(self->conditions, follower->thread, edge->target);
                follower->is_ready = false;
            }
        }
        all = !follower->is_ready;
    }
    return all;
}

// Adds an edge for each situation that these classes lead to, on the way to one state.
static void add_reading(Resolver *self, uint32_t source, Situation from, Ids classes,
                        uint32_t target) {
    Thread next = thread_after_reading(self->conditions, from.thread, target);
    spend_steps(self->scratch, (uint64_t)STEPS_PER_CLASS * classes.count);
    for (uint32_t i = 0; i < classes.count; i++) {
        next.condition =
            condition_step(self->conditions, from.thread.condition, from.context, classes.items[i]);
        load_followers(self, from.followers);
        self->targets[i] =
            next.condition != CONDITION_FALSE && advance_followers(self, classes.items[i])
                ? state_of(self, next, next_context(self, from.context, classes.items[i]),
                           MARK_NONE)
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
    const bool holds_at_end = situation.followers == 0 &&
                              condition_step(self->conditions, thread.condition, situation.context,
                                             self->classes.count) == CONDITION_TRUE;
    if (self->whole || (holds_at_end && thread.condition == CONDITION_TRUE)) {
        self->builder.rules.items[state] = holds_at_end ? self->nfa->rules[thread.state] : 0;
        return;
    }
    add_reading(self, state, situation, self->all_classes, thread.state);
    if (holds_at_end) {
        thread.condition = CONDITION_TRUE;
        builder_arc(&self->builder, state,
                    EMPTY_MOVE | assertion_between(ANY_SIDE, SIDE_BIT(SIDE_EDGE)),
                    state_of(self, thread, NONE, MARK_NONE));
    }
}

// A follower whose tags no longer count must still succeed. Returns that condition.
static uint32_t dismiss(Resolver *self, uint32_t state) {
    const Mark mark = nfa_mark(self->nfa, state);
    for (uint32_t i = 0; i < self->followers.count; i++) {
        const Follower follower = self->followers.items[i];
        if (follower.body != mark_value(mark)) {
            continue;
        }
        if (mark_kind(mark) == MARK_FOLLOW && follower.body & FOLLOW_MAY_SKIP) {
            fail_at(self->scratch, self->nfa->origin->source, self->nfa->spans[state],
                    "groups that may take no part are not supported in a lookahead that a repeat "
                    "can begin again before it has ended");
        }
        remove_follower(self, i);
        return condition_of_thread(self->conditions, follower.thread);
    }
    return CONDITION_TRUE;
}

// Whether the state only leads on to a test of memory. A backreference has one of those for each
// character, and nearly all fail, so they get no states of their own.
static bool leads_to_memory(const Nfa *nfa, uint32_t state) {
    const NfaEdge *edge = nfa->edges + nfa->first_edge[state];
    return nfa->first_edge[state + 1] == nfa->first_edge[state] + 1 && edge->label == EPSILON &&
           nfa_mark(nfa, state) == MARK_NONE &&
           mark_kind(nfa_mark(nfa, edge->target)) == MARK_MEMORY;
}

// An empty move of the follower at that place, or with NONE of the thread.
static void add_empty_move(Resolver *self, uint32_t state, Situation from, uint32_t mover,
                           const NfaEdge *edge) {
    const Nfa *nfa = self->nfa;
    load_followers(self, from.followers);
    Thread *moved = mover != NONE ? &self->followers.items[mover].thread : &from.thread;
    uint32_t added = conditions_follow(self->conditions, moved, edge);
    if (added != CONDITION_FALSE && leads_to_memory(nfa, moved->state)) {
        added = condition_and(
            self->conditions, added,
            conditions_follow(self->conditions, moved, nfa->edges + nfa->first_edge[moved->state]));
    }
    const Thread arrived = *moved;
    const Mark mark = nfa_mark(nfa, arrived.state);
    if (mover != NONE && nfa->rules[arrived.state] != 0) {
        remove_follower(self, mover);
    } else if (added != CONDITION_FALSE && mark_kind(mark) >= MARK_FOLLOW) {
        added = condition_and(self->conditions, added, dismiss(self, arrived.state));
    }
    if (added != CONDITION_FALSE && mark_kind(mark) == MARK_FOLLOW) {
        PUSH(self->scratch, &self->followers,
             (Follower){thread_in_lookahead(self->conditions, &arrived), mark_value(mark), false});
    }
    self->suspect = added != CONDITION_TRUE ? nfa->spans[edge->target] : self->suspect;
    from.thread.condition = condition_and(self->conditions, from.thread.condition, added);
    if (from.thread.condition != CONDITION_FALSE) {
        builder_arc(&self->builder, state, edge->label,
                    state_of(self, from.thread, from.context, mark));
    }
}

static void expand_follower(Resolver *self, uint32_t state, Situation situation, uint32_t index) {
    bool reads = false;
    FOR_EACH_EDGE (edge, self->nfa, self->followers.items[index].thread.state) {
        reads = reads || !is_empty_move(edge->label);
        if (is_empty_move(edge->label)) {
            add_empty_move(self, state, situation, index, edge);
        }
    }
    if (reads) {
        load_followers(self, situation.followers);
        self->followers.items[index].is_ready = true;
        builder_arc(&self->builder, state, EPSILON,
                    state_of(self, situation.thread, situation.context, MARK_NONE));
    }
}

// Followers make their empty moves before the thread does.
static void expand(Resolver *self, uint32_t state) {
    Situation situation;
    memcpy(&situation, interned(&self->situations, state).data, sizeof situation);
    self->suspect = self->spans.items[state];
    load_followers(self, situation.followers);
    for (uint32_t i = 0; i < self->followers.count; i++) {
        if (!self->followers.items[i].is_ready) {
            expand_follower(self, state, situation, i);
            return;
        }
    }
    if (self->nfa->rules[situation.thread.state] != 0) {
        add_ending(self, state, situation);
    }
    FOR_EACH_EDGE (edge, self->nfa, situation.thread.state) {
        if (is_empty_move(edge->label)) {
            add_empty_move(self, state, situation, NONE, edge);
        } else {
            add_reading(self, state, situation, bucket(&self->classes.of_set, edge->label),
                        edge->target);
        }
    }
}

static void resolve(Arena *arena, void *data) {
    Resolver *self = data;
    const Ids starts = bucket(&self->nfa->starts, 0);
    bool looks_behind = false;
    bool has_origin = false;
    for (uint32_t i = 0; i < self->rule_count; i++) {
        const Thread first = thread_at_start(self->conditions, starts.items[i], true);
        looks_behind = looks_behind || thread_needs_context(self->conditions, &first);
        has_origin = has_origin || first.memory != 0;
    }
    if (looks_behind && !self->whole) {
        self->result.contexts = contexts_explore(arena, self->conditions, &self->classes);
    }
    const uint32_t contexts = context_count(self->conditions);
    self->result.origin_entry = has_origin && !self->whole ? contexts : 0;
    self->builder.entry_count = contexts + self->result.origin_entry;
    for (uint32_t entry = 0; entry < self->builder.entry_count; entry++) {
        for (uint32_t i = 0; i < self->rule_count; i++) {
            const Thread first = thread_at_start(self->conditions, starts.items[i],
                                                 entry >= self->result.origin_entry);
            builder_start(&self->builder, entry,
                          state_of(self, first, entry % contexts, MARK_NONE));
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
                     .follower_lists = interner_make(scratch),
                     .builder = builder_make(arena, nfa->alphabet, NULL)};
    intern(&self.follower_lists, slice_of(""));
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
