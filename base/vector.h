// Growing arrays, and the arrays of 32-bit ids that automata are made of.
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/arena.h"

// A zeroed vector is empty. Growing may move the items.
#define VECTOR(Type)       \
    struct {               \
        Type *items;       \
        uint32_t count;    \
        uint32_t capacity; \
    }

// Makes room for `extra` more items.
#define RESERVE(arena, vector, extra)                                          \
    ((vector)->capacity - (vector)->count >= (extra)                           \
         ? (void)0                                                             \
         : (void)((vector)->items =                                            \
                      vector_grow(arena, (vector)->items, &(vector)->capacity, \
                                  (size_t)(vector)->count + (extra), sizeof *(vector)->items)))

// Appends a value, which must not itself grow the vector.
#define PUSH(arena, vector, ...)                                                  \
    (RESERVE(arena, vector, 1), (vector)->items[(vector)->count] = (__VA_ARGS__), \
     (void)(vector)->count++)

#define POP(vector) ((vector)->items[--(vector)->count])
#define LAST(vector) ((vector)->items[(vector)->count - 1])

void *vector_grow(Arena *arena, void *items, uint32_t *capacity, size_t needed, size_t size);

typedef VECTOR(uint32_t) IdVector;

// Ids that someone else owns.
typedef struct {
    const uint32_t *items;
    uint32_t count;
} Ids;

static inline Ids ids_of(const IdVector *vector) {
    return (Ids){vector->items, vector->count};
}

// An array of `count` times NONE.
uint32_t *ids_unset(Arena *arena, size_t count);
// 0, 1, 2...
Ids ids_below(Arena *arena, uint32_t count);

// Copies in narrower types, which must hold them.
const uint8_t *ids_as_bytes(Arena *arena, Ids ids);
const uint16_t *ids_as_shorts(Arena *arena, Ids ids);

bool ids_equal(Ids left, Ids right);
void ids_sort(uint32_t *ids, uint32_t count);
void ids_reverse(uint32_t *ids, uint32_t count);

// The id's place among sorted ones, or NONE.
uint32_t ids_find_sorted(Ids ids, uint32_t id);

// Sorts, and drops the repeats.
Ids ids_sort_distinct(uint32_t *ids, uint32_t count);

// Numbered lists in one array: list k is items[offsets[k]] up to items[offsets[k + 1]].
typedef struct {
    uint32_t *offsets;
    uint32_t *items;
} Buckets;

// Sorts the numbers below `count` into lists by keys[number], keeping their order.
// A number whose key is NONE is left out.
Buckets buckets_by_key(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_count);

// The same, but lists values[number] in place of each number.
Buckets buckets_of_values(Arena *arena, const uint32_t *keys, Ids values, uint32_t key_count);

static inline Ids bucket(const Buckets *buckets, uint32_t key) {
    const uint32_t first = buckets->offsets[key];
    return (Ids){buckets->items + first, buckets->offsets[key + 1] - first};
}

#endif
