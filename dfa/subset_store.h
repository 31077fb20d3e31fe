// The sets of NFA states that DFA states stand for, numbered and packed.
#ifndef DFA_SUBSET_STORE_H
#define DFA_SUBSET_STORE_H

#include "base/interner.h"
#include "frontend/assertion.h"

typedef struct {
    Ids states;
    Side before; // the symbol last read, as far as an assertion may yet ask
} Subset;

typedef struct {
    Interner packed;
    unsigned char *key;
    uint32_t *states;
} SubsetStore;

SubsetStore subset_store_make(Arena *arena, uint32_t nfa_state_count);

// The subset's number, which is new if it equals the count before. The order of states counts.
uint32_t subset_store_add(SubsetStore *store, Subset subset);

// Valid until the next call.
Subset subset_store_get(SubsetStore *store, uint32_t number);

static inline uint32_t subset_store_count(const SubsetStore *store) {
    return interner_count(&store->packed);
}

#endif
