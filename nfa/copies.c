#include "nfa/copies.h"

// The ranks in MAX_DEPTH nested repeats fill a word. More comparisons for each state would drop a
// few more copies, and slow every subset.
enum { RANK_BITS = 21, MAX_DEPTH = 3, MAX_COMPARISONS = 4 };

// The top bit of each rank stays clear, so that one subtraction compares them all.
static const uint64_t guard_bits =
    (1ULL << (RANK_BITS - 1)) * (1 + (1ULL << RANK_BITS) + (1ULL << 2 * RANK_BITS));

void lineages_extend(Arena *arena, Lineages *lineages, uint32_t state_count) {
    while (lineages->count < state_count) {
        PUSH(arena, lineages, (Lineage){.original = lineages->count});
    }
}

void lineages_relate(Lineages *lineages, Copies copies) {
    for (uint32_t copy = 0; copy < MIN(copies.count, 1U << (RANK_BITS - 1)); copy++) {
        for (uint32_t i = copies.first; i < copies.first + copies.size; i++) {
            Lineage *twin = &lineages->items[i + copy * copies.stride];
            if (twin->depth < MAX_DEPTH) {
                *twin = (Lineage){lineages->items[i].original, twin->depth + 1,
                                  twin->ranks << RANK_BITS | copy};
            }
        }
    }
}

Sieve sieve_make(Arena *arena, const Lineage *lineages, uint32_t state_count) {
    uint32_t original_count = 0;
    for (uint32_t state = 0; lineages && state < state_count; state++) {
        original_count = MAX(original_count, lineages[state].original + 1);
    }
    return (Sieve){lineages, ids_unset(arena, original_count), {0}, arena};
}

static bool is_no_later(uint64_t ranks, uint64_t others) {
    return (((others | guard_bits) - ranks) & guard_bits) == guard_bits;
}

bool sieve_keeps(Sieve *sieve, uint32_t state) {
    if (!sieve->lineages || sieve->lineages[state].depth == 0) {
        return true;
    }
    const Lineage own = sieve->lineages[state];
    const uint32_t *kept = sieve->kept.items;
    uint32_t latest = sieve->latest[own.original];
    if (latest >= sieve->kept.count || sieve->lineages[kept[latest]].original != own.original) {
        latest = NONE;
    }
    for (uint32_t entry = latest, i = 0; entry != NONE && i < MAX_COMPARISONS; i++) {
        if (is_no_later(sieve->lineages[kept[entry]].ranks, own.ranks)) {
            return false;
        }
        entry = kept[entry + 1];
    }
    sieve->latest[own.original] = sieve->kept.count;
    PUSH(sieve->arena, &sieve->kept, state);
    PUSH(sieve->arena, &sieve->kept, latest);
    return true;
}
