// Sets of characters or symbols, as ranges.
#ifndef BASE_RANGES_H
#define BASE_RANGES_H

#include "base/interner.h"

// Both ends are included.
typedef struct {
    uint32_t low;
    uint32_t high;
} Range;

// A set in normal form: its ranges ascend, and neither overlap nor touch.
typedef struct {
    const Range *items;
    uint32_t count;
} Ranges;

// A set being built, in any order.
typedef VECTOR(Range) RangeVector;

// Two loops in one: `break` leaves only the current range.
#define FOR_EACH_MEMBER(member, set)                                                  \
    for (uint32_t member##_range = 0; member##_range < (set).count; member##_range++) \
        for (uint32_t member = (set).items[member##_range].low;                       \
             (member) <= (set).items[member##_range].high; (member)++)

// The set as it stands, which must already be in normal form.
static inline Ranges ranges_of(const RangeVector *set) {
    return (Ranges){set->items, set->count};
}

void ranges_add(Arena *arena, RangeVector *set, uint32_t low, uint32_t high);
void ranges_add_all(Arena *arena, RangeVector *set, Ranges other);

// Brings the set into normal form. The result is valid until the set next changes.
Ranges ranges_normalize(RangeVector *set);

// Adds to `set` what `kept` holds and `removed` does not.
void ranges_add_difference(Arena *arena, RangeVector *set, Ranges kept, Ranges removed);

// The index of the first range that ends at or after the value; the count if there is none.
uint32_t ranges_seek(Ranges set, uint32_t value);
bool ranges_contain(Ranges set, uint32_t value);

uint32_t intern_ranges(Interner *interner, Ranges set);
Ranges interned_ranges(const Interner *interner, uint32_t id);

#endif
