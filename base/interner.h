// A hash table that numbers distinct keys 0, 1, 2... in the order it meets them.
//
// Keys lie end to end in one block, so they are aligned for any type whose size divides all of
// theirs. A key's address is valid until the next new key.
#ifndef BASE_INTERNER_H
#define BASE_INTERNER_H

#include "base/text.h"
#include "base/vector.h"

typedef struct {
    uint32_t hash;
    uint32_t id_plus_one; // 0 in a free slot
} InternerSlot;

typedef struct {
    Text keys;
    VECTOR(size_t) ends; // of each key in `keys`
    InternerSlot *slots;
    size_t slot_count; // a power of two, or 0
} Interner;

Interner interner_make(Arena *arena);

// The key's id. It is new if it equals the count before the call.
uint32_t intern(Interner *interner, Slice key);
// The same in two steps. Looking ahead at several keys first lets their cache misses overlap.
uint32_t interner_look_ahead(const Interner *interner, Slice key); // returns the key's hash
uint32_t intern_hashed(Interner *interner, Slice key, uint32_t hash);

// Always makes a new key, by adding a prime and its id to a name that is taken.
uint32_t intern_distinct(Interner *interner, Slice name);

uint32_t intern_ids(Interner *interner, Ids key);

// The key's id, or NONE.
uint32_t interner_find(const Interner *interner, Slice key);

static inline bool interner_has(const Interner *interner, Slice key) {
    return interner_find(interner, key) != NONE;
}

Slice interned(const Interner *interner, uint32_t id);
Ids interned_ids(const Interner *interner, uint32_t id);

static inline uint32_t interner_count(const Interner *interner) {
    return interner->ends.count;
}

// Folds a value into a running hash.
static inline uint64_t hash_mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 32);
}

// Adds the ids of all keys to the list, and returns that.
Ids append_keys(Arena *arena, IdVector *list, const Interner *interner);

#endif
