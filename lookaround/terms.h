// The interned threads, sets of threads and terms that conditions are made of.
#ifndef LOOKAROUND_TERMS_H
#define LOOKAROUND_TERMS_H

#include "lookaround/conditions.h"
#include "lookaround/memory.h"
#include "lookaround/state_facts.h"

// A term is its LOOK_ flags, and then a set of threads or the body of a lookbehind.
typedef struct {
    uint32_t flags;
    uint32_t subject;
} Term;

enum { NO_THREADS };

// What these take of the budget for work, in its steps.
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

uint32_t thread_id(Conditions *self, Thread thread);
Thread thread_of(const Conditions *self, uint32_t id);
uint32_t arrived_thread(Conditions *self, uint32_t condition);

// Sets of threads. The first frees the list.
uint32_t thread_set_of(Conditions *self, IdVector *threads);
uint32_t thread_set_of_one(Conditions *self, Thread thread);
uint32_t thread_sets_united(Conditions *self, uint32_t left, uint32_t right);
uint32_t threads_of_body(Conditions *self, uint32_t body);

Term condition_term(const Conditions *self, uint32_t id);
uint32_t condition_of_term(Conditions *self, Term term);

// From a condition to its terms, and back. The second frees the list.
void add_terms(Conditions *self, IdVector *terms, uint32_t condition);
uint32_t condition_of_terms(Conditions *self, IdVector *terms);

#endif
