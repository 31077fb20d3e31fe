#include "engine/prefilter.h"

enum { TABLE_SIZE = 2 * NIBBLE_VALUES, FIRST_TESTS = 3 };

// Each bit stands for the bytes with one high nibble, and for those with the top bit changed. A
// place passes if any survives in every rare byte, so each lookup is then spread over all bits.
static void tabulate_set(const ByteSet *set, uint32_t *table) {
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const uint32_t bit = (uint32_t)byte_set_has(set, byte)
                             << (byte / NIBBLE_VALUES % GROUP_COUNT);
        table[byte % NIBBLE_VALUES] |= bit;
        table[NIBBLE_VALUES + byte / NIBBLE_VALUES] |= bit;
    }
}

const LiteralFinder *literal_finder_make(Arena *arena, const Prefilter *plan) {
    if (!plan) {
        return NULL;
    }
    LiteralFinder *finder = NEW(arena, LiteralFinder);
    uint32_t tables[MAX_RARE_BYTES][TABLE_SIZE] = {0};
    finder->plan = plan;
    finder->longest_approach =
        plan->longest_approach != NONE ? plan->longest_approach : SIZE_MAX / 2;
    finder->count = plan->teddy ? plan->teddy->size : plan->rare_bytes.total;
    for (uint32_t i = 0; i < finder->count; i++) {
        const int offset = finder->offsets[i] =
            plan->teddy ? (int)plan->teddy->offsets[i] : plan->rare_bytes.items[i].offset;
        finder->behind = MAX(finder->behind, -offset);
        finder->reach = MAX(finder->reach, offset);
        tabulate_set(&plan->rare_bytes.items[i].bytes, tables[i]);
    }
    finder->groups = ids_as_bytes(
        arena, plan->teddy ? teddy_table(arena, plan->teddy)
                           : (Ids){(const uint32_t *)tables, finder->count * TABLE_SIZE});
    if (plan->first_characters) {
        finder->first_characters =
            (mdfa_first_characters){ids_as_shorts(arena, plan->first_characters->nodes),
                                    ids_as_bytes(arena, plan->first_characters->bits)};
    }
    return finder;
}

static bool passes(const LiteralFinder *finder, mdfa_cursor p) {
    unsigned groups = UINT8_MAX;
    for (size_t i = 0; groups != 0 && i < finder->count; i++) {
        const unsigned allowed =
            mdfa_byte_groups(finder->groups + i * TABLE_SIZE, p[finder->offsets[i]]);
        groups &= finder->plan->teddy || allowed == 0 ? allowed : UINT8_MAX;
    }
    return groups != 0;
}

#if MDFA_WIDE
MDFA_WIDELY mdfa_wide groups_of(const LiteralFinder *finder, size_t i, mdfa_wide bytes) {
    const mdfa_wide allowed = mdfa_wide_groups(finder->groups + i * TABLE_SIZE, bytes);
    return finder->plan->teddy ? allowed : (mdfa_wide)(allowed != 0);
}

MDFA_WIDELY mdfa_wide groups_at(const LiteralFinder *finder, size_t i, mdfa_cursor p) {
    return groups_of(finder, i, mdfa_wide_load(p + finder->offsets[i]));
}

// The later tests are made only where the first let a place pass.
MDFA_WIDELY mdfa_wide wide_test(const LiteralFinder *finder, mdfa_cursor p) {
    mdfa_wide groups = groups_at(finder, 0, p) & groups_at(finder, MIN(1, finder->count - 1), p) &
                       groups_at(finder, MIN(2, finder->count - 1), p);
    if (mdfa_wide_mask((mdfa_wide_lanes)(groups != 0))) {
        for (size_t i = FIRST_TESTS; i < finder->count; i++) {
            groups &= groups_at(finder, i, p);
        }
    }
    return groups;
}

MDFA_WIDELY mdfa_wide halves_test(const LiteralFinder *finder, mdfa_cursor low, mdfa_cursor high) {
    mdfa_wide groups = ~(mdfa_wide){0};
    for (size_t i = 0; i < finder->count; i++) {
        groups &= groups_of(finder, i,
                            mdfa_wide_halves(low + finder->offsets[i], high + finder->offsets[i]));
    }
    return groups;
}
#endif

#define GEN_AND_FINDER , const LiteralFinder *finder
#define GEN_PASS_FINDER , finder
#define GEN_BYTE_TEST passes(finder, p)
#define GEN_WIDE_TEST wide_test(finder, p)
#define GEN_HALVES_TEST halves_test(finder, p, last)
#define GEN_REACH (finder->reach)
#define GEN_LOOKS_BEHIND 1
#define GEN_BEHIND (finder->behind)
#define GEN_SIFTS 1
#define GEN_FIRST_CHARACTERS (&finder->first_characters)
#include "runtime/search/teddy.inc"

#define GEN_BACKS_UP 1
#define GEN_LONGEST_APPROACH (finder->longest_approach)
#define GEN_OPEN_STEP open_starts_next(finder->plan->approach, state, symbol)
#define GEN_IS_OPEN (finder->plan->approach->sides.items[state] != 0)
#include "runtime/search/prefilter.inc"

mdfa_cursor literal_finder_skip(const LiteralFinder *finder, mdfa_cursor text, mdfa_cursor p,
                                mdfa_cursor end, mdfa_cursor *resume) {
    if (!finder) {
        *resume = end;
        return p;
    }
    return GEN_PREFILTER(text, p, end, resume, false, finder);
}
