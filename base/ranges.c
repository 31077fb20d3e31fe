#include "base/ranges.h"

#include <stdlib.h>

void ranges_add(Arena *arena, RangeVector *set, uint32_t low, uint32_t high) {
    if (set->count > 0 && LAST(set).high + 1 == low) {
        LAST(set).high = high;
    } else {
        PUSH(arena, set, (Range){low, high});
    }
}

void ranges_add_all(Arena *arena, RangeVector *set, Ranges other) {
    for (uint32_t i = 0; i < other.count; i++) {
        ranges_add(arena, set, other.items[i].low, other.items[i].high);
    }
}

static int compare_ranges(const void *left, const void *right) {
    const uint32_t a = ((const Range *)left)->low;
    const uint32_t b = ((const Range *)right)->low;
    return (a > b) - (a < b);
}

Ranges ranges_normalize(RangeVector *set) {
    uint32_t sorted = 1;
    while (sorted < set->count && set->items[sorted - 1].low <= set->items[sorted].low) {
        sorted++;
    }
    if (sorted < set->count) {
        qsort(set->items, set->count, sizeof(Range), compare_ranges);
    }
    uint32_t last = 0;
    for (uint32_t i = 1; i < set->count; i++) {
        if (set->items[i].low <= set->items[last].high + 1) {
            set->items[last].high = MAX(set->items[last].high, set->items[i].high);
        } else {
            set->items[++last] = set->items[i];
        }
    }
    set->count = MIN(set->count, last + 1);
    return ranges_of(set);
}

void ranges_add_difference(Arena *arena, RangeVector *set, Ranges kept, Ranges removed) {
    for (uint32_t i = 0; i < kept.count; i++) {
        Range rest = kept.items[i];
        for (uint32_t hole = ranges_seek(removed, rest.low);
             hole < removed.count && removed.items[hole].low <= rest.high; hole++) {
            if (removed.items[hole].low > rest.low) {
                ranges_add(arena, set, rest.low, removed.items[hole].low - 1);
            }
            rest.low = removed.items[hole].high + 1;
        }
        if (rest.low <= rest.high) {
            ranges_add(arena, set, rest.low, rest.high);
        }
    }
}

uint32_t ranges_seek(Ranges set, uint32_t value) {
    uint32_t low = 0;
    for (uint32_t high = set.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (set.items[middle].high < value) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool ranges_contain(Ranges set, uint32_t value) {
    const uint32_t index = ranges_seek(set, value);
    return index < set.count && set.items[index].low <= value;
}

uint32_t intern_ranges(Interner *interner, Ranges set) {
    return intern(interner, (Slice){(const char *)set.items, set.count * sizeof(Range)});
}

Ranges interned_ranges(const Interner *interner, uint32_t id) {
    const Slice key = interned(interner, id);
    return (Ranges){(const void *)key.data, (uint32_t)(key.size / sizeof(Range))};
}
