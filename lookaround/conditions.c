// The functions here recurse as deep as lookarounds and atomic groups nest, which is limited.
// NOLINTBEGIN(misc-no-recursion)
#include "lookaround/conditions.h"

#include "base/failure.h"
#include "lookaround/memory.h"
#include "lookaround/state_facts.h"

#include <string.h>

// A term is its LOOK_ flags, and then a set of threads or the body of a lookbehind.
typedef struct {
    uint32_t flags;
    uint32_t subject;
} Term;

enum { NO_THREADS };
enum { STEPS_PER_LOOKUP = 8, STEPS_PER_THREAD = 24 };

// What a set of threads becomes over one symbol.
typedef struct {
    uint32_t reading; // those that go on
    uint32_t arrived; // those that reached their goal before it
} Successors;

// Each table says by id whether its members need a context.
typedef struct {
    Interner keys;
    VECTOR(bool) needs_context;
} Table;

struct Conditions {
    Arena *arena;
    const Nfa *nfa;
    const Classes *classes;
    StateFacts facts;
    Memories memories;
    Table threads;
    Table sets;
    Table terms;
    Table conditions;
    Interner contexts; // the side before, and then a set for each body

    Interner steps; // a set, a context, a class, and whether it looks behind
    VECTOR(Successors) successors;
    uint32_t suspect;
};

static uint32_t table_add(Conditions *self, Table *table, Ids key, bool needs_context) {
    spend_steps(self->arena, STEPS_PER_LOOKUP + key.count);
    const uint32_t id = intern_ids(&table->keys, key);
    if (id == table->needs_context.count) {
        PUSH(self->arena, &table->needs_context, needs_context);
    }
    return id;
}

// Interns a set of the members of another table, and frees the list.
static uint32_t table_add_set(Conditions *self, Table *table, const Table *members,
                              IdVector *list) {
    const Ids set = ids_sort_distinct(list->items, list->count);
    bool needs_context = false;
    for (uint32_t i = 0; i < set.count; i++) {
        needs_context = needs_context || members->needs_context.items[set.items[i]];
    }
    const uint32_t id = table_add(self, table, set, needs_context);
    arena_release(self->arena, list->items);
    return id;
}

bool thread_needs_context(const Conditions *self, const Thread *thread) {
    return (thread->state != NONE && self->facts.needs_context[thread->state]) ||
           self->conditions.needs_context.items[thread->condition];
}

static uint32_t thread_id(Conditions *self, Thread thread) {
    const uint32_t key[] = {thread.state,      thread.empty_rounds, thread.atomic, thread.goal,
                            thread.edge_limit, thread.condition,    thread.memory};
    return table_add(self, &self->threads, (Ids){key, COUNT_OF(key)},
                     thread_needs_context(self, &thread));
}

static Thread thread_of(const Conditions *self, uint32_t id) {
    Thread thread;
    memcpy(&thread, interned(&self->threads.keys, id).data, sizeof thread);
    return thread;
}

static uint32_t arrived_thread(Conditions *self, uint32_t condition) {
    return thread_id(self, (Thread){.state = NONE, .condition = condition});
}

static void add_members(Conditions *self, IdVector *list, const Table *table, uint32_t id) {
    const Ids members = interned_ids(&table->keys, id);
    for (uint32_t i = 0; i < members.count; i++) {
        PUSH(self->arena, list, members.items[i]);
    }
}

static uint32_t set_of(Conditions *self, IdVector *threads) {
    const uint32_t known = self->sets.needs_context.count;
    const uint32_t last = threads->count > 0 ? thread_of(self, LAST(threads)).state : NONE;
    const uint32_t set = table_add_set(self, &self->sets, &self->threads, threads);
    self->suspect = set == known && last != NONE ? last : self->suspect;
    return set;
}

static uint32_t set_of_one(Conditions *self, Thread thread) {
    IdVector threads = {0};
    const uint32_t id = thread_id(self, thread);
    PUSH(self->arena, &threads, id);
    return set_of(self, &threads);
}

static uint32_t set_union(Conditions *self, uint32_t left, uint32_t right) {
    if (left == NO_THREADS || right == NO_THREADS) {
        return left != NO_THREADS ? left : right;
    }
    IdVector threads = {0};
    add_members(self, &threads, &self->sets, left);
    add_members(self, &threads, &self->sets, right);
    return set_of(self, &threads);
}

static uint32_t term_id(Conditions *self, Term term) {
    return table_add(self, &self->terms, (Ids){(uint32_t[]){term.flags, term.subject}, 2},
                     term.flags & LOOK_BEHIND || self->sets.needs_context.items[term.subject]);
}

static Term term_of(const Conditions *self, uint32_t id) {
    const Ids key = interned_ids(&self->terms.keys, id);
    return (Term){key.items[0], key.items[1]};
}

// The thread that has arrived with no condition is the first, so it leads any set that has it.
static uint32_t condition_of(Conditions *self, Term term) {
    if (!(term.flags & LOOK_BEHIND)) {
        const Ids threads = interned_ids(&self->sets.keys, term.subject);
        if (threads.count == 0 || threads.items[0] == 0) {
            return (threads.count > 0) != (term.flags == LOOK_NEGATED) ? CONDITION_TRUE
                                                                       : CONDITION_FALSE;
        }
    }
    const uint32_t id = term_id(self, term);
    return table_add(self, &self->conditions, (Ids){&id, 1}, self->terms.needs_context.items[id]);
}

// All that must not happen becomes one term. Frees the list.
static uint32_t conjunction(Conditions *self, IdVector *terms) {
    uint32_t forbidden = NO_THREADS;
    for (uint32_t i = terms->count; i-- > 0;) {
        const Term term = term_of(self, terms->items[i]);
        if (term.flags == LOOK_NEGATED) {
            forbidden = set_union(self, forbidden, term.subject);
            terms->items[i] = terms->items[--terms->count];
        }
    }
    if (forbidden != NO_THREADS) {
        terms->items[terms->count++] = term_id(self, (Term){LOOK_NEGATED, forbidden});
    }
    return table_add_set(self, &self->conditions, &self->terms, terms);
}

uint32_t condition_and(Conditions *self, uint32_t left, uint32_t right) {
    if (MIN(left, right) == CONDITION_TRUE || MAX(left, right) == CONDITION_FALSE ||
        left == right) {
        return MAX(left, right);
    }
    IdVector terms = {0};
    add_members(self, &terms, &self->conditions, left);
    add_members(self, &terms, &self->conditions, right);
    return conjunction(self, &terms);
}

static uint32_t threads_of_body(Conditions *self, uint32_t body) {
    return set_of_one(self, (Thread){.state = self->facts.bodies.items[body], .edge_limit = NONE});
}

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
    return condition_of(self, (Term){0, set_of_one(self, thread)});
}

static uint32_t pass_mark(Conditions *self, Thread *thread) {
    const Mark mark = nfa_mark(self->nfa, thread->state);
    const uint32_t value = mark_value(mark);
    const uint32_t body = value >> LOOK_FLAG_BITS;
    switch (mark_kind(mark)) {
    case MARK_LOOK:
        return condition_of(self,
                            (Term){value - (body << LOOK_FLAG_BITS),
                                   value & LOOK_BEHIND
                                       ? body
                                       : set_of_one(self, thread_in_lookahead(self, thread))});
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
        guard = condition_of(self, (Term){LOOK_NEGATED, set_of_one(self, rival)});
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
    const uint32_t arrived = set_of(self, &step->arrived);
    return (Successors){set_of(self, &step->reading), arrived};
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
    const uint32_t arrived = set_union(self, old.arrived, fresh.arrived);
    return (Successors){set_union(self, old.reading, fresh.reading), arrived};
}

static uint32_t term_step(Conditions *self, Term term, uint32_t context, uint32_t class_id) {
    if (term.flags & LOOK_BEHIND) {
        return condition_of(self,
                            (Term){term.flags & LOOK_NEGATED,
                                   lookbehind_step(self, term.subject, context, class_id).arrived});
    }
    const Successors next = set_step(self, term.subject, context, class_id, false);
    return condition_of(self, (Term){term.flags, set_union(self, next.arrived, next.reading)});
}

uint32_t condition_step(Conditions *self, uint32_t condition, uint32_t context, uint32_t class_id) {
    if (condition == CONDITION_TRUE || condition == CONDITION_FALSE) {
        return condition;
    }
    IdVector terms = {0};
    for (uint32_t i = 0; i < interned_ids(&self->conditions.keys, condition).count; i++) {
        const Term term = term_of(self, interned_ids(&self->conditions.keys, condition).items[i]);
        const uint32_t next = term_step(self, term, context, class_id);
        if (next == CONDITION_FALSE) {
            arena_release(self->arena, terms.items);
            return next;
        }
        add_members(self, &terms, &self->conditions, next);
    }
    return conjunction(self, &terms);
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

uint32_t context_count(const Conditions *self) {
    return interner_count(&self->contexts);
}

uint32_t conditions_suspect(const Conditions *self) {
    return self->suspect;
}

Conditions *conditions_make(Arena *arena, const Nfa *nfa, const Classes *classes,
                            uint32_t rule_count) {
    Conditions *self = NEW(arena, Conditions);
    *self = (Conditions){.arena = arena,
                         .nfa = nfa,
                         .classes = classes,
                         .facts = state_facts_of(arena, nfa, rule_count),
                         .memories = memories_make(arena),
                         .threads = {interner_make(arena), {0}},
                         .sets = {interner_make(arena), {0}},
                         .terms = {interner_make(arena), {0}},
                         .conditions = {interner_make(arena), {0}},
                         .contexts = interner_make(arena),
                         .steps = interner_make(arena),
                         .suspect = NONE};
    table_add(self, &self->conditions, (Ids){0}, false);
    table_add(self, &self->sets, (Ids){0}, false);
    arrived_thread(self, CONDITION_TRUE);
    const uint32_t size = self->facts.bodies.count + 1;
    intern_ids(&self->contexts, (Ids){NEW_ARRAY(arena, uint32_t, size), size});
    return self;
}
