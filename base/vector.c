#include "base/vector.h"

#include "base/failure.h"

#include <stdlib.h>
#include <string.h>

// Items to begin with; and the moves for each id after which insertion gives way to a full sort.
enum { FIRST_CAPACITY = 8, INSERTION_SORT_LIMIT = 48 };

void *vector_grow(Arena *arena, void *items, uint32_t *capacity, size_t needed, size_t size) {
    // The top bit of an id is kept free for tags.
    if (needed > INT32_MAX) {
        fail(arena, PROBLEM_INPUT, "the input is too large: a table outgrows its 31-bit ids");
    }
    const size_t wanted = MAX(needed, *capacity + *capacity / 2 + FIRST_CAPACITY);
    const uint32_t granted = (uint32_t)MIN(wanted, INT32_MAX);
    items = arena_resize(arena, items, granted, size);
    *capacity = granted;
    return items;
}

uint32_t *ids_unset(Arena *arena, size_t count) {
    return memset(arena_resize(arena, NULL, count, sizeof(uint32_t)), 0xFF,
                  count * sizeof(uint32_t));
}

const uint8_t *ids_as_bytes(Arena *arena, Ids ids) {
    uint8_t *bytes = NEW_ARRAY(arena, uint8_t, ids.count);
    for (uint32_t i = 0; i < ids.count; i++) {
        bytes[i] = (uint8_t)ids.items[i];
    }
    return bytes;
}

const uint16_t *ids_as_shorts(Arena *arena, Ids ids) {
    uint16_t *shorts = NEW_ARRAY(arena, uint16_t, ids.count);
    for (uint32_t i = 0; i < ids.count; i++) {
        shorts[i] = (uint16_t)ids.items[i];
    }
    return shorts;
}

bool ids_equal(Ids left, Ids right) {
    if (left.count != right.count) {
        return false;
    }
    return left.count == 0 || memcmp(left.items, right.items, left.count * sizeof(uint32_t)) == 0;
}

static int compare_ids(const void *left, const void *right) {
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

uint32_t ids_find_sorted(Ids ids, uint32_t id) {
    const uint32_t *found =
        ids.count > 0 ? bsearch(&id, ids.items, ids.count, sizeof id, compare_ids) : NULL;
    return found ? (uint32_t)(found - ids.items) : NONE;
}

// Most lists here are short or nearly in order, so insertion comes first. It gives way to qsort
// once it has moved the items too often.
void ids_sort(uint32_t *ids, uint32_t count) {
    uint64_t moves = 0;
    for (uint32_t i = 1; i < count; i++) {
        const uint32_t id = ids[i];
        uint32_t place = i;
        for (; place > 0 && ids[place - 1] > id; place--) {
            ids[place] = ids[place - 1];
        }
        ids[place] = id;
        moves += i - place;
        if (moves > (uint64_t)count * INSERTION_SORT_LIMIT) {
            qsort(ids, count, sizeof *ids, compare_ids);
            return;
        }
    }
}

void ids_reverse(uint32_t *ids, uint32_t count) {
    for (uint32_t i = 0; i < count / 2; i++) {
        const uint32_t id = ids[i];
        ids[i] = ids[count - 1 - i];
        ids[count - 1 - i] = id;
    }
}

Buckets buckets_of_values(Arena *arena, const uint32_t *keys, Ids values, uint32_t key_count) {
    // Counts go two places ahead. Summing them leaves each list's start one place ahead, and
    // filling the list moves that to its end, which is where the next one starts.
    uint32_t *offsets = NEW_ARRAY(arena, uint32_t, (size_t)key_count + 2);
    for (uint32_t i = 0; i < values.count; i++) {
        if (keys[i] != NONE) {
            offsets[keys[i] + 2]++;
        }
    }
    for (uint32_t key = 0; key < key_count; key++) {
        offsets[key + 2] += offsets[key + 1];
    }
    uint32_t *items = NEW_ARRAY(arena, uint32_t, offsets[key_count + 1]);
    for (uint32_t i = 0; i < values.count; i++) {
        if (keys[i] != NONE) {
            items[offsets[keys[i] + 1]++] = values.items ? values.items[i] : i;
        }
    }
    return (Buckets){offsets, items};
}

Buckets buckets_by_key(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_count) {
    return buckets_of_values(arena, keys, (Ids){NULL, count}, key_count);
}

Ids ids_sort_distinct(uint32_t *ids, uint32_t count) {
    uint32_t kept = 0;
    ids_sort(ids, count);
    for (uint32_t i = 0; i < count; i++) {
        if (kept == 0 || ids[kept - 1] != ids[i]) {
            ids[kept++] = ids[i];
        }
    }
    return (Ids){ids, kept};
}

Ids ids_below(Arena *arena, uint32_t count) {
    uint32_t *ids = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t id = 0; id < count; id++) {
        ids[id] = id;
    }
    return (Ids){ids, count};
}
