// The twin of the templates in codegen/prefilter/.
#include "engine/prefilter.h"

#include "runtime/vectors.inc"

#include "runtime/wide.inc"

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
    finder->count = plan->teddy ? plan->teddy->size : plan->rare_bytes.total;
    for (uint32_t i = 0; i < finder->count; i++) {
        const int offset = finder->offsets[i] =
            plan->teddy ? (int)plan->teddy->offsets[i] : plan->rare_bytes.items[i].offset;
        finder->behind = MAX(finder->behind, (size_t)MAX(-offset, 0));
        finder->reach = MAX(finder->reach, (size_t)MAX(offset, 0));
        tabulate_set(&plan->rare_bytes.items[i].bytes, tables[i]);
    }
    finder->groups = ids_as_bytes(
        arena, plan->teddy ? teddy_table(arena, plan->teddy)
                           : (Ids){(const uint32_t *)tables, finder->count * TABLE_SIZE});
    if (plan->first_characters) {
        finder->nodes = ids_as_shorts(arena, plan->first_characters->nodes);
        finder->bits = ids_as_bytes(arena, plan->first_characters->bits);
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
MDFA_WIDELY mdfa_wide groups_at(const LiteralFinder *finder, size_t i, mdfa_cursor p,
                                bool spreads) {
    const mdfa_wide allowed =
        mdfa_wide_groups(finder->groups + i * TABLE_SIZE, mdfa_wide_load(p + finder->offsets[i]));
    return spreads ? (mdfa_wide)(allowed != 0) : allowed;
}

// Stops at a place that passes, or at the first after `last` that it has not seen.
MDFA_WIDELY mdfa_cursor leap(const LiteralFinder *finder, mdfa_cursor p, mdfa_cursor last,
                             mdfa_cursor end, bool spreads) {
    const mdfa_first_characters first_characters = {finder->nodes, finder->bits};
    const size_t second = MIN(1, finder->count - 1);
    const size_t third = MIN(2, finder->count - 1);
    for (; p <= last; p += MDFA_WIDE) {
        mdfa_wide groups = groups_at(finder, 0, p, spreads) &
                           groups_at(finder, second, p, spreads) &
                           groups_at(finder, third, p, spreads);
        if (mdfa_wide_mask((mdfa_wide_lanes)(groups != 0))) {
            for (size_t i = FIRST_TESTS; i < finder->count; i++) {
                groups &= groups_at(finder, i, p, spreads);
            }
            uint64_t found = mdfa_wide_mask((mdfa_wide_lanes)(groups != 0));
            found = first_characters.nodes ? mdfa_sift(&first_characters, p, end, found) : found;
            if (found) {
                return p + mdfa_first(found);
            }
        }
    }
    return p;
}
#endif

size_t literal_finder_next(const LiteralFinder *finder, Slice text, size_t from) {
    const mdfa_cursor bytes = (mdfa_cursor)text.data;
    if (from < finder->behind) {
        return from;
    }
#if MDFA_WIDE
    if (text.size - from >= MDFA_WIDE + finder->reach && MDFA_HAS_WIDE) {
        const size_t last = text.size - MDFA_WIDE - finder->reach;
        from = (size_t)(leap(finder, bytes + from, bytes + last, bytes + text.size,
                             !finder->plan->teddy) -
                        bytes);
        if (from <= last) {
            return from;
        }
    }
#endif
    for (; text.size - from > finder->reach; from++) {
        if (passes(finder, bytes + from)) {
            return from;
        }
    }
    return text.size;
}

size_t literal_finder_back_up(const LiteralFinder *finder, Slice text, size_t from, size_t found) {
    const RequiredLiteral *literal = &finder->plan->literal;
    for (uint32_t counted = 0; found > from; found--) {
        const unsigned char byte = (unsigned char)text.data[found - 1];
        counted += !byte_set_has(&literal->loops, byte);
        if (!byte_set_has(&literal->approach, byte) || counted > literal->max_approach) {
            break;
        }
    }
    return found;
}
