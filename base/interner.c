#include "base/interner.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 16 };

Interner interner_make(Arena *arena) {
    return (Interner){.keys = {.arena = arena}};
}

static uint32_t hash_of(Slice key) {
    uint64_t hash = hash_mix(0, key.size);
    uint64_t word = 0;
    size_t at = 0;
    for (; at + sizeof word <= key.size; at += sizeof word) {
        memcpy(&word, key.data + at, sizeof word);
        hash = hash_mix(hash, word);
    }
    for (word = 0; at < key.size; at++) {
        word = word << 8 | (unsigned char)key.data[at];
    }
    return (uint32_t)hash_mix(hash_mix(hash, word), 0);
}

Slice interned(const Interner *interner, uint32_t id) {
    const size_t start = id > 0 ? interner->ends.items[id - 1] : 0;
    return (Slice){interner->keys.data + start, interner->ends.items[id] - start};
}

Ids interned_ids(const Interner *interner, uint32_t id) {
    const Slice key = interned(interner, id);
    return (Ids){(const void *)key.data, (uint32_t)(key.size / sizeof(uint32_t))};
}

// The slot that holds the key, or the free one where it belongs.
static InternerSlot *probe(const Interner *interner, Slice key, uint32_t hash) {
    for (size_t at = hash;; at++) {
        InternerSlot *slot = &interner->slots[at & (interner->slot_count - 1)];
        if (slot->id_plus_one == 0 ||
            (slot->hash == hash &&
             slice_compare(interned(interner, slot->id_plus_one - 1), key) == 0)) {
            return slot;
        }
    }
}

static void grow(Interner *interner) {
    const size_t count = MAX(interner->slot_count * 2, FIRST_SLOT_COUNT);
    InternerSlot *slots = NEW_ARRAY(interner->keys.arena, InternerSlot, count);
    for (size_t i = 0; i < interner->slot_count; i++) {
        if (interner->slots[i].id_plus_one != 0) {
            size_t at = interner->slots[i].hash & (count - 1);
            while (slots[at].id_plus_one != 0) {
                at = (at + 1) & (count - 1);
            }
            slots[at] = interner->slots[i];
        }
    }
    arena_release(interner->keys.arena, interner->slots);
    interner->slots = slots;
    interner->slot_count = count;
}

uint32_t interner_look_ahead(const Interner *interner, Slice key) {
    const uint32_t hash = hash_of(key);
    if (interner->slots) {
        PREFETCH(&interner->slots[hash & (interner->slot_count - 1)]);
    }
    return hash;
}

uint32_t intern(Interner *interner, Slice key) {
    return intern_hashed(interner, key, hash_of(key));
}

uint32_t intern_hashed(Interner *interner, Slice key, uint32_t hash) {
    if (interner->ends.count >= interner->slot_count / 4 * 3) {
        grow(interner);
    }
    InternerSlot *slot = probe(interner, key, hash);
    if (slot->id_plus_one == 0) {
        text_add_slice(&interner->keys, key);
        PUSH(interner->keys.arena, &interner->ends, interner->keys.size);
        *slot = (InternerSlot){hash, interner->ends.count};
    }
    return slot->id_plus_one - 1;
}

uint32_t intern_distinct(Interner *interner, Slice name) {
    const uint32_t id = interner_count(interner);
    while (intern(interner, name) != id) {
        name = slice_of(arena_printf(interner->keys.arena, "%.*s'%u", SLICE_ARGUMENTS(name), id));
    }
    return id;
}

uint32_t intern_ids(Interner *interner, Ids key) {
    return intern(interner, (Slice){(const char *)key.items, key.count * sizeof(uint32_t)});
}

uint32_t interner_find(const Interner *interner, Slice key) {
    return interner->slot_count > 0 ? probe(interner, key, hash_of(key))->id_plus_one - 1 : NONE;
}

Ids append_keys(Arena *arena, IdVector *list, const Interner *interner) {
    for (uint32_t id = 0; id < interner_count(interner); id++) {
        const Ids key = interned_ids(interner, id);
        for (uint32_t i = 0; i < key.count; i++) {
            PUSH(arena, list, key.items[i]);
        }
    }
    return ids_of(list);
}
