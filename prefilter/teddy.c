// The idea of Hyperscan's Teddy. The spellings are dealt into eight groups. For an offset, two
// shuffles look up each byte's nibbles, and give a bit for each group that allows both. A place
// passes if some group's bit survives at all the chosen offsets.
#include "prefilter/teddy.h"

#include "nfa/closure.h"

// Longer spellings are rarer, but more of them than this blur in eight groups.
enum { MAX_SPELLINGS = 96 };

// For each byte of the text.
#define CYCLES_PER_OFFSET 0.04
#define SHARE_PER_LEAD 0.01

// A path from the required literal's beginning.
typedef struct {
    SpellingGroup bytes;
    Ids states;
} Spelling;

typedef VECTOR(Spelling) Spellings;

static void allow(uint16_t nibbles[2], Ranges bytes) {
    FOR_EACH_MEMBER (byte, bytes) {
        nibbles[0] |= (uint16_t)(1U << (byte % NIBBLE_VALUES));
        nibbles[1] |= (uint16_t)(1U << (byte / NIBBLE_VALUES));
    }
}

static Spellings lengthened(Arena *arena, Closure *closure, const Spellings *shorter,
                            uint32_t offset) {
    Spellings longer = {0};
    for (uint32_t i = 0; i < shorter->count && longer.count <= MAX_SPELLINGS; i++) {
        closure_begin(closure, ALWAYS);
        closure_add(closure, shorter->items[i].states);
        for (uint32_t j = 0; j < MIN(closure->move_count, MAX_SPELLINGS + 1); j++) {
            Spelling spelling = {
                shorter->items[i].bytes,
                {arena_copy(arena, &closure->moves[j].target, 1, sizeof(uint32_t)), 1}};
            allow(spelling.bytes.nibbles[offset],
                  nfa_symbols(closure->nfa, closure->moves[j].label));
            PUSH(arena, &longer, spelling);
        }
    }
    return longer;
}

// A spelling allows each of its low nibbles with each high one, which for a class of punctuation
// takes in the letters. A single byte can afford a spelling for each high nibble.
static void spell_byte(Arena *arena, const ByteSet *bytes, Spellings *spellings) {
    for (uint32_t high = 0; high < NIBBLE_VALUES; high++) {
        const uint16_t lows = (uint16_t)(bytes->words[high / 4] >> (high % 4 * NIBBLE_VALUES));
        if (lows != 0) {
            PUSH(arena, spellings, (Spelling){.bytes.nibbles[0] = {lows, (uint16_t)(1U << high)}});
        }
    }
}

// Lengthens the spellings while they stay few, and returns their length.
static uint32_t spell_out(Arena *arena, const Nfa *nfa, const RequiredLiteral *literal,
                          Spellings *spellings) {
    Closure closure = closure_make(arena, nfa, false);
    PUSH(arena, spellings, (Spelling){.states = literal->states});
    uint32_t length = 0;
    for (; length < MIN(literal->length - literal->behind, TEDDY_REACH); length++) {
        const Spellings longer = lengthened(arena, &closure, spellings, length);
        if (longer.count > MAX_SPELLINGS) {
            break;
        }
        *spellings = longer;
    }
    if (length > 1) {
        return length;
    }
    spellings->count = 0;
    spell_byte(arena, &literal->bytes[literal->behind], spellings);
    return 1;
}

static double share_at(const SpellingGroup *group, uint32_t offset) {
    ByteSet bytes = {0};
    for (uint32_t high = 0; high < NIBBLE_VALUES; high++) {
        const uint64_t lows =
            (group->nibbles[offset][1] >> high) & 1 ? group->nibbles[offset][0] : 0;
        bytes.words[high / 4] |= lows << (high % 4 * NIBBLE_VALUES);
    }
    // Each lead byte more is one more script that the text may be in.
    return byte_set_frequency(&bytes) + SHARE_PER_LEAD * byte_set_lead_count(&bytes);
}

static double share_of(const SpellingGroup *group, const Teddy *teddy) {
    double share = share_at(group, teddy->offsets[0]);
    for (uint32_t i = 1; i < teddy->size; i++) {
        share *= dependent_share(share_at(group, teddy->offsets[i]));
    }
    return share;
}

static SpellingGroup joined(SpellingGroup group, const SpellingGroup *other) {
    for (uint32_t offset = 0; offset < TEDDY_REACH; offset++) {
        group.nibbles[offset][0] |= other->nibbles[offset][0];
        group.nibbles[offset][1] |= other->nibbles[offset][1];
    }
    return group;
}

// Puts each spelling where it lets least more through, and returns the share that passes in all.
static double deal(Teddy *teddy, const Spellings *spellings) {
    double shares[GROUP_COUNT] = {0};
    double total = 0;
    for (uint32_t group = 0; group < GROUP_COUNT; group++) {
        teddy->groups[group] = (SpellingGroup){0};
    }
    for (const Spelling *spelling = spellings->items;
         spelling < spellings->items + spellings->count; spelling++) {
        uint32_t best = 0;
        double least = 2;
        for (uint32_t group = 0; group < GROUP_COUNT; group++) {
            const SpellingGroup larger = joined(teddy->groups[group], &spelling->bytes);
            const double added = share_of(&larger, teddy) - shares[group];
            best = added < least ? group : best;
            least = MIN(least, added);
        }
        teddy->groups[best] = joined(teddy->groups[best], &spelling->bytes);
        shares[best] += least;
        total += least;
    }
    return total;
}

// Adds the offset that lowers the cost most, for as long as one does.
const Teddy *teddy_plan(Arena *arena, const Nfa *nfa, const RequiredLiteral *literal) {
    Spellings spellings = {0};
    const uint32_t length = spell_out(arena, nfa, literal, &spellings);
    Teddy best = {.cost = 1e9};
    for (uint32_t size = 1, used = 0; size <= MAX_TEDDY_OFFSETS && best.size + 1 == size; size++) {
        Teddy teddy = best;
        teddy.size = size;
        for (uint32_t offset = 0; offset < length; offset++) {
            teddy.offsets[size - 1] = offset;
            if (!((used >> offset) & 1)) {
                teddy.cost = required_literal_cost(
                    literal, (Estimate){CYCLES_PER_OFFSET * size, deal(&teddy, &spellings)});
                best = teddy.cost < best.cost ? teddy : best;
            }
        }
        used |= 1U << best.offsets[size - 1];
    }
    return arena_copy(arena, &best, 1, sizeof best);
}

static uint32_t groups_with(const Teddy *teddy, uint32_t offset, uint32_t nibble, uint32_t value) {
    uint32_t groups = 0;
    for (uint32_t group = 0; group < GROUP_COUNT; group++) {
        groups |= ((uint32_t)(teddy->groups[group].nibbles[offset][nibble] >> value) & 1) << group;
    }
    return groups;
}

Ids teddy_table(Arena *arena, const Teddy *teddy) {
    IdVector entries = {0};
    for (uint32_t i = 0; i < teddy->size; i++) {
        for (uint32_t nibble = 0; nibble < 2; nibble++) {
            for (uint32_t value = 0; value < NIBBLE_VALUES; value++) {
                PUSH(arena, &entries, groups_with(teddy, teddy->offsets[i], nibble, value));
            }
        }
    }
    return ids_of(&entries);
}
