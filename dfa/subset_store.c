// A subset is stored as its side and then the difference from each state to the next, in
// seven-bit groups with the sign in the lowest bit. Most states take one byte.
#include "dfa/subset_store.h"

enum { MORE = 0x80, GROUP_BITS = 7, MAX_GROUPS = 5 };

SubsetStore subset_store_make(Arena *arena, uint32_t nfa_state_count) {
    return (SubsetStore){interner_make(arena),
                         arena_allocate(arena, (size_t)nfa_state_count + 1, MAX_GROUPS),
                         NEW_ARRAY(arena, uint32_t, nfa_state_count)};
}

uint32_t subset_store_add(SubsetStore *store, Subset subset) {
    unsigned char *output = store->key;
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
    return intern(&store->packed, (Slice){(const char *)store->key, (size_t)(output - store->key)});
}

Subset subset_store_get(SubsetStore *store, uint32_t number) {
    const Slice key = interned(&store->packed, number);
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
