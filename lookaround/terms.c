#include "lookaround/terms.h"

#include "base/failure.h"

#include <string.h>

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

uint32_t thread_id(Conditions *self, Thread thread) {
    const uint32_t key[] = {thread.state,      thread.empty_rounds, thread.atomic, thread.goal,
                            thread.edge_limit, thread.condition,    thread.memory};
    return table_add(self, &self->threads, (Ids){key, COUNT_OF(key)},
                     thread_needs_context(self, &thread));
}

Thread thread_of(const Conditions *self, uint32_t id) {
    Thread thread;
    memcpy(&thread, interned(&self->threads.keys, id).data, sizeof thread);
    return thread;
}

uint32_t arrived_thread(Conditions *self, uint32_t condition) {
    return thread_id(self, (Thread){.state = NONE, .condition = condition});
}

static void add_members(Conditions *self, IdVector *list, const Table *table, uint32_t id) {
    const Ids members = interned_ids(&table->keys, id);
    for (uint32_t i = 0; i < members.count; i++) {
        PUSH(self->arena, list, members.items[i]);
    }
}

uint32_t thread_set_of(Conditions *self, IdVector *threads) {
    const uint32_t known = self->sets.needs_context.count;
    const uint32_t last = threads->count > 0 ? thread_of(self, LAST(threads)).state : NONE;
    const uint32_t set = table_add_set(self, &self->sets, &self->threads, threads);
    self->suspect = set == known && last != NONE ? last : self->suspect;
    return set;
}

uint32_t thread_set_of_one(Conditions *self, Thread thread) {
    IdVector threads = {0};
    const uint32_t id = thread_id(self, thread);
    PUSH(self->arena, &threads, id);
    return thread_set_of(self, &threads);
}

uint32_t thread_sets_united(Conditions *self, uint32_t left, uint32_t right) {
    if (left == NO_THREADS || right == NO_THREADS) {
        return left != NO_THREADS ? left : right;
    }
    IdVector threads = {0};
    add_members(self, &threads, &self->sets, left);
    add_members(self, &threads, &self->sets, right);
    return thread_set_of(self, &threads);
}

static uint32_t term_id(Conditions *self, Term term) {
    return table_add(self, &self->terms, (Ids){(uint32_t[]){term.flags, term.subject}, 2},
                     term.flags & LOOK_BEHIND || self->sets.needs_context.items[term.subject]);
}

Term condition_term(const Conditions *self, uint32_t id) {
    const Ids key = interned_ids(&self->terms.keys, id);
    return (Term){key.items[0], key.items[1]};
}

// The thread that has arrived with no condition is the first, so it leads any set that has it.
uint32_t condition_of_term(Conditions *self, Term term) {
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
uint32_t condition_of_terms(Conditions *self, IdVector *terms) {
    uint32_t forbidden = NO_THREADS;
    for (uint32_t i = terms->count; i-- > 0;) {
        const Term term = condition_term(self, terms->items[i]);
        if (term.flags == LOOK_NEGATED) {
            forbidden = thread_sets_united(self, forbidden, term.subject);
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
    return condition_of_terms(self, &terms);
}

void add_terms(Conditions *self, IdVector *terms, uint32_t condition) {
    add_members(self, terms, &self->conditions, condition);
}

uint32_t threads_of_body(Conditions *self, uint32_t body) {
    return thread_set_of_one(self,
                             (Thread){.state = self->facts.bodies.items[body], .edge_limit = NONE});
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
