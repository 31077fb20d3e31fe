// The sets of NFA states that DFA states stand for, numbered and packed.
#ifndef DFA_SUBSET_STORE_H
#define DFA_SUBSET_STORE_H

#include "base/interner.h"
#include "frontend/assertion.h"

typedef struct {
    Ids states;
    Side before; // the symbol last read, as far as an assertion may yet ask
} Subset;

// In words. Wider sets of bits are mostly zeros, and slower than lists of members.
enum { MAX_SUBSET_WIDTH = 8 };

typedef struct {
    uint32_t hash;
    uint32_t size;
} WaitingSubset;

typedef struct {
    Interner packed;
    uint32_t width; // if not 0, subsets have no order and no side, and are sets of this many words
    Text waiting_keys;
    VECTOR(WaitingSubset) waiting;
    uint32_t *states;
    Ids singletons; // if each subset is one state, this list takes the place of all the above
} SubsetStore;

SubsetStore subset_store_make(Arena *arena, uint32_t nfa_state_count, uint32_t width);

// Subsets wait to be numbered in batches, so that their cache misses overlap. The order of a
// subset's states counts.
void subset_store_submit(SubsetStore *store, Subset subset);
void subset_store_submit_bits(SubsetStore *store, const uint64_t *set);

// Replaces the content of `numbers` by those of the waiting subsets. New ones follow on the count.
void subset_store_settle(SubsetStore *store, IdVector *numbers);

// Valid until the next call.
Subset subset_store_get(SubsetStore *store, uint32_t number);

// Whether the automaton came from a file, and was a DFA already.
static inline bool subset_store_is_trivial(const SubsetStore *store) {
    return store && store->singletons.items;
}

static inline uint32_t subset_store_count(const SubsetStore *store) {
    return interner_count(&store->packed) + store->singletons.count;
}

#endif
