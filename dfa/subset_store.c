// A list is stored as its side and then the difference from each state to the next, in
// seven-bit groups with the sign in the lowest bit. Most states take one byte.
#include "dfa/subset_store.h"

#include "base/bits.h"

#include <string.h>

enum { MORE = 0x80, GROUP_BITS = 7, MAX_GROUPS = 5 };

SubsetStore subset_store_make(Arena *arena, uint32_t nfa_state_count, uint32_t width) {
    return (SubsetStore){.packed = interner_make(arena),
                         .width = width,
                         .waiting_keys = {.arena = arena},
                         .states = NEW_ARRAY(arena, uint32_t, nfa_state_count)};
}

static void add_waiting(SubsetStore *store, uint32_t size) {
    store->waiting_keys.size += size;
    PUSH(store->waiting_keys.arena, &store->waiting, (WaitingSubset){.size = size});
}

void subset_store_submit_bits(SubsetStore *store, const uint64_t *set) {
    const uint32_t size = store->width * (uint32_t)sizeof *set;
    memcpy(text_reserve(&store->waiting_keys, size), set, size);
    add_waiting(store, size);
}

static void submit_list(SubsetStore *store, Subset subset) {
    char *const key =
        text_reserve(&store->waiting_keys, ((size_t)subset.states.count + 1) * MAX_GROUPS);
    unsigned char *output = (unsigned char *)key;
    *output++ = (unsigned char)subset.before;
    uint32_t previous = 0;
    for (uint32_t i = 0; i < subset.states.count; i++) {
        const uint32_t difference = subset.states.items[i] - previous;
        uint32_t code = (difference << 1) ^ (0 - (difference >> 31));
        for (; code >= MORE; code >>= GROUP_BITS) {
            *output++ = (unsigned char)(code | MORE);
        }
        *output++ = (unsigned char)code;
        previous += difference;
    }
    add_waiting(store, (uint32_t)((char *)output - key));
}

void subset_store_submit(SubsetStore *store, Subset subset) {
    if (store->width == 0) {
        submit_list(store, subset);
        return;
    }
    uint64_t set[MAX_SUBSET_WIDTH] = {0};
    for (uint32_t i = 0; i < subset.states.count; i++) {
        bits_add(set, subset.states.items[i]);
    }
    subset_store_submit_bits(store, set);
}

void subset_store_settle(SubsetStore *store, IdVector *numbers) {
    const char *key = store->waiting_keys.data;
    for (uint32_t i = 0; i < store->waiting.count; key += store->waiting.items[i++].size) {
        store->waiting.items[i].hash =
            interner_look_ahead(&store->packed, (Slice){key, store->waiting.items[i].size});
    }
    key = store->waiting_keys.data;
    numbers->count = 0;
    for (uint32_t i = 0; i < store->waiting.count; key += store->waiting.items[i++].size) {
        const WaitingSubset next = store->waiting.items[i];
        PUSH(store->waiting_keys.arena, numbers,
             intern_hashed(&store->packed, (Slice){key, next.size}, next.hash));
    }
    store->waiting.count = 0;
    store->waiting_keys.size = 0;
}

static Subset unpack_bits(SubsetStore *store, Slice key) {
    const uint64_t *set = (const void *)key.data;
    uint32_t count = 0;
    for (uint32_t word = 0; word < store->width; word++) {
        for (uint64_t rest = set[word]; rest != 0; rest &= rest - 1) {
            store->states[count++] = word * WORD_BITS + bits_lowest(rest);
        }
    }
    return (Subset){{store->states, count}, SIDE_EDGE};
}

static Subset unpack_list(SubsetStore *store, Slice key) {
    const unsigned char *input = (const unsigned char *)key.data;
    const unsigned char *const end = input + key.size;
    const Side before = *input++;
    uint32_t count = 0;
    for (uint32_t state = 0; input < end;) {
        uint32_t code = *input % MORE;
        for (unsigned shift = GROUP_BITS; *input++ >= MORE; shift += GROUP_BITS) {
            code |= (uint32_t)(*input % MORE) << shift;
        }
        state += (code >> 1) ^ (0 - (code & 1));
        store->states[count++] = state;
    }
    return (Subset){{store->states, count}, before};
}

Subset subset_store_get(SubsetStore *store, uint32_t number) {
    if (store->singletons.items) {
        return (Subset){{store->singletons.items + number, 1}, SIDE_EDGE};
    }
    return (store->width > 0 ? unpack_bits : unpack_list)(store, interned(&store->packed, number));
}
