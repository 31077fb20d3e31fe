// The filter is a shift-or over hashes, as in Hyperscan's FDR (Wang and others, "Hyperscan: a fast
// multi-pattern regex matcher for modern CPUs", 2019), but of three bytes where that takes two.
//
// For the key "mozill" a bucket's bit is cleared under moz, ozi, zil and ill, each in the byte for
// its distance from the last. A place passes if the four hashes that end there all have their bit
// clear. Where the atoms are few or long, every second or fourth place is enough: each key then
// goes in once for each phase, with ill and ozi in one bucket, and zil and moz in its twin.
#include "prefilter/sets/dictionary.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

enum {
    BUCKET_COUNT = 8,
    MAX_WINDOWS = 4,
    MAX_SPAN = 16, // the windows lie in this many bytes before a key's end
    MAX_CUTS = 48,
    MIN_FILTER_BITS = 9,
    MAX_FILTER_BITS = 15
};

// The most atoms for which the filter by the widest vectors is the quicker.
enum { MOST_FOR_PAIRS = 900 };

// In cycles: a place for the filter, one for that by nibbles, and a candidate. And for each byte of
// text, what an entry of the filter must save, so that it stays small and in the cache.
#define STEP_COST 2.0
#define NIBBLE_COST 0.4
#define CANDIDATE_COST 60.0
#define ENTRY_COST 3e-5

typedef struct {
    uint32_t stride;
    uint32_t window;  // in bytes
    uint32_t folding; // besides case. Without half of its last byte, a window that hangs over has
                      // few hashes
    double rarity;    // how many different windows a text has, counting each by how common it is
} Shape;

static const Shape shapes[] = {{1, 3, 0xFF000000, 2500}, {1, 3, 0xFFF00000, 1700},
                               {2, 3, 0xFF000000, 2500}, {2, 3, 0xFFF00000, 1700},
                               {1, 4, 0, 15000},         {2, 4, 0, 15000},
                               {4, 4, 0, 15000}};

typedef struct {
    Arena *arena;
    const RuleAtom *atoms;
    uint32_t count;
    Shape shape;
    unsigned bits;               // of a hash
    uint32_t ends[BUCKET_COUNT]; // of the groups of atoms; each has a bucket for each phase
    double cost;
} Split;

static const unsigned char *key_end(const RuleAtom *atom) {
    return (const unsigned char *)atom->atom.bytes.data + atom->atom.key_end;
}

// Keys that end alike come together, so that their buckets have fewer windows.
static int compare_atoms(const void *first, const void *second) {
    const RuleAtom *left = first;
    const RuleAtom *right = second;
    int order = (int)left->span - (int)right->span;
    for (int back = 1; order == 0 && back <= (int)left->span; back++) {
        order = (key_end(left)[-back] | 0x20) - (key_end(right)[-back] | 0x20);
    }
    order = order != 0 ? order : (left->rule > right->rule) - (left->rule < right->rule);
    order = order != 0 ? order : slice_compare(left->atom.bytes, right->atom.bytes);
    return order != 0 ? order : slice_compare(left->atom.cases, right->atom.cases);
}

// How far before a key's end the last window begins. That of a short key hangs over its end.
static uint32_t last_window(Shape shape, uint32_t span, uint32_t phase) {
    const bool is_short = span + 2 < shape.window + shape.stride * MAX_WINDOWS;
    return shape.window - is_short + phase;
}

// And the first may hang over its start.
static uint32_t window_count(Shape shape, uint32_t span, uint32_t phase) {
    return MIN((span + 1 - last_window(shape, span, phase)) / shape.stride + 1, MAX_WINDOWS);
}

// The chance that a place passes for one window of one key: the text has that, or another with its
// hash.
static double chance_of_window(const Split *split, uint32_t span, uint32_t back) {
    const double letters = 8; // that one unknown byte is as common as
    const Shape shape = split->shape;
    const bool is_halved = shape.folding >> (8 * shape.window - 4) & 1;
    const double hashes = back > span ? 128 : back >= shape.window ? 1 : is_halved ? 16 : 128;
    return (hashes > 1 ? letters : 1) / shape.rarity + hashes / (1U << split->bits);
}

// The share of a text's places that pass for the atoms from `first` to `end`.
static double passing(const Split *split, uint32_t first, uint32_t end) {
    static const double of_one[] = {0, 0, 2e-3, 2e-4, 4e-5, 1e-5, 4e-6, 2e-6, 1e-6};
    const Shape shape = split->shape;
    const double count = end - first;
    const uint32_t span = split->atoms[first].span;
    double share = 0;
    for (uint32_t phase = 0; phase < shape.stride; phase++) {
        double by_chance = 1;
        for (uint32_t i = 0; i < window_count(shape, span, phase); i++) {
            const double weight =
                count *
                chance_of_window(split, span, last_window(shape, span, phase) + i * shape.stride);
            by_chance *= weight / (weight + 1);
        }
        share += by_chance + count * of_one[MIN(span, KEY_SIZE)];
    }
    return share / shape.stride;
}

// Finds the cheapest way to cut the sorted atoms into groups, by dynamic programming over a few
// places.
static void cut_into_groups(Split *split) {
    uint32_t cuts[MAX_CUTS + MAX_SPAN + 2];
    uint32_t cut_count = 0;
    for (uint32_t i = 0; i <= split->count; i++) {
        if (i % (split->count / MAX_CUTS + 1) == 0 || i == split->count ||
            split->atoms[i].span != split->atoms[i - 1].span) {
            cuts[cut_count++] = i;
        }
    }
    const uint32_t groups = BUCKET_COUNT / split->shape.stride;
    double costs[COUNT_OF(cuts)][BUCKET_COUNT + 1] = {{0}};
    uint32_t firsts[COUNT_OF(cuts)][BUCKET_COUNT + 1] = {{0}};
    for (uint32_t end = 1; end < cut_count; end++) {
        for (uint32_t group = 0; group <= groups; group++) {
            costs[end][group] = DBL_MAX;
        }
        for (uint32_t first = 0; first < end; first++) {
            const double own = passing(split, cuts[first], cuts[end]);
            for (uint32_t group = 1; group <= groups; group++) {
                const double cost = costs[first][group - 1] + own;
                firsts[end][group] = cost < costs[end][group] ? first : firsts[end][group];
                costs[end][group] = MIN(cost, costs[end][group]);
            }
        }
    }
    split->cost = STEP_COST / split->shape.stride + CANDIDATE_COST * costs[cut_count - 1][groups] +
                  ENTRY_COST * (1U << split->bits);
    for (uint32_t group = groups, end = cut_count - 1; group > 0; end = firsts[end][group--]) {
        split->ends[group - 1] = cuts[end];
    }
}

// Sorted, and for a long stride with each key as far in as the windows can use. NULL if an atom is
// too short for that.
static const RuleAtom *atoms_for(Arena *arena, Shape shape, const RuleAtom *atoms, uint32_t count) {
    RuleAtom *own = arena_copy(arena, atoms, count, sizeof *atoms);
    for (uint32_t i = 0; i < count; i++) {
        Atom *atom = &own[i].atom;
        own[i].span = (uint32_t)MIN(atom->bytes.size, shape.stride > 2 ? MAX_SPAN : KEY_SIZE);
        atom->key_end = MAX(atom->key_end, own[i].span);
        if (own[i].span + 1 < shape.window + MAX(shape.stride, 2) - 2) {
            return NULL;
        }
    }
    qsort(own, count, sizeof *own, compare_atoms);
    return own;
}

static Split best_split(Arena *arena, const RuleAtom *atoms, uint32_t count) {
    Split best = {.cost = DBL_MAX};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        Split split = {.arena = arena,
                       .atoms = atoms_for(arena, shapes[i], atoms, count),
                       .count = count,
                       .shape = shapes[i]};
        for (split.bits = MIN_FILTER_BITS; split.atoms && split.bits <= MAX_FILTER_BITS;
             split.bits++) {
            cut_into_groups(&split);
            best = split.cost < best.cost ? split : best;
        }
    }
    return best;
}

// Clears a bit under each hash that the window can have. It begins that far before the key's end,
// and any byte may stand outside the atom.
static void admit_window(uint32_t *filter, const mdfa_dictionary *tables, const Atom *atom,
                         uint32_t window, uint32_t back, uint32_t bit) {
    uint32_t bytes = 0;
    uint32_t unknown = NONE;
    for (uint32_t i = 0; i < window; i++) {
        const uint32_t at = atom->key_end - back + i;
        unknown = at < atom->bytes.size ? unknown : i;
        bytes |= at < atom->bytes.size ? (uint32_t)(unsigned char)atom->bytes.data[at] << 8 * i : 0;
    }
    for (uint32_t byte = 0; byte < (unknown != NONE ? BYTE_COUNT : 1); byte++) {
        filter[mdfa_filter_hash(bytes | byte << 8 * (unknown % 4), tables->folding,
                                tables->filter_shift)] &= ~(1U << bit);
    }
}

static void fill_filter(Dictionary *self, const Split *split, uint32_t *sizes) {
    const uint32_t count = 1U << (32 - self->tables.filter_shift);
    uint32_t *filter = ids_unset(split->arena, count);
    uint32_t *buckets = NEW_ARRAY(split->arena, uint32_t, (size_t)2 * BUCKET_COUNT);
    uint32_t unused = 0; // the bits of windows that a bucket's keys are too short for
    for (uint32_t bucket = 0; bucket < BUCKET_COUNT; bucket++) {
        const uint32_t group = bucket / split->shape.stride;
        const uint32_t phase = bucket % split->shape.stride;
        const uint32_t first = group > 0 ? split->ends[group - 1] : 0;
        const uint32_t span = split->atoms[MIN(first, split->count - 1)].span;
        const uint32_t size = MIN(span, KEY_SIZE);
        const uint32_t offset = last_window(split->shape, span, phase);
        buckets[2 * (size_t)bucket] = size;
        buckets[2 * bucket + 1] = offset;
        for (uint32_t window = 0; window < MAX_WINDOWS; window++) {
            const uint32_t bit = 8 * (MAX_WINDOWS - 1 - window) + bucket;
            const bool is_used = window < window_count(split->shape, span, phase);
            unused |= (uint32_t)!is_used << bit;
            for (uint32_t i = first; is_used && i < split->ends[group]; i++) {
                admit_window(filter, &self->tables, &split->atoms[i].atom, split->shape.window,
                             offset + window * split->shape.stride, bit);
                sizes[i] = size;
            }
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        filter[i] &= ~unused;
    }
    self->filter = (Ids){filter, count};
    self->buckets = (Ids){buckets, 2 * BUCKET_COUNT};
}

static uint32_t add_atom(Arena *arena, IdVector *pool, const Atom *atom) {
    const uint32_t place = pool->count;
    const bool has_cases = slice_count(atom->cases, " ") > 0;
    PUSH(arena, pool, (uint32_t)atom->bytes.size);
    PUSH(arena, pool, atom->key_end);
    PUSH(arena, pool, has_cases);
    for (size_t i = 0; i < atom->bytes.size * (1U + has_cases); i++) {
        PUSH(arena, pool,
             (unsigned char)(i < atom->bytes.size ? atom->bytes.data[i]
                                                  : atom->cases.data[i - atom->bytes.size]));
    }
    return place;
}

static void fill_slots(Dictionary *self, const Split *split, const uint32_t *sizes) {
    Arena *arena = split->arena;
    const uint32_t count = 1U << (64 - self->tables.slot_shift);
    uint32_t *hashes = NEW_ARRAY(arena, uint32_t, split->count);
    for (uint32_t i = 0; i < split->count; i++) {
        const mdfa_cursor end = key_end(&split->atoms[i]);
        hashes[i] = (uint32_t)mdfa_key_hash(mdfa_word_before(end - sizes[i], end), sizes[i],
                                            self->tables.slot_shift);
    }
    const Buckets slots = buckets_by_key(arena, hashes, split->count, count);
    IdVector entries = {0};
    IdVector pool = {0};
    for (uint32_t i = 0; i < split->count; i++) {
        const RuleAtom *atom = &split->atoms[slots.items[i]];
        const uint32_t place = add_atom(arena, &pool, &atom->atom);
        PUSH(arena, &entries, atom->rule);
        PUSH(arena, &entries, place);
    }
    self->slots = (Ids){slots.offsets, count + 1};
    self->entries = ids_of(&entries);
    self->atoms = ids_of(&pool);
}

// A filter by vectors looks where a key starts. Twin buckets take half of their atoms each.
static uint32_t bucket_of_start(const Split *split, uint32_t atom) {
    uint32_t group = 0;
    while (atom >= split->ends[group]) {
        group++;
    }
    const uint32_t first = group > 0 ? split->ends[group - 1] : 0;
    return group * split->shape.stride +
           (atom - first) * split->shape.stride / (split->ends[group] - first);
}

// Sets a bit in one entry; or in all, for an offset that the key is too short for.
static void admit(uint32_t *table, uint32_t size, uint32_t slot, uint32_t bit) {
    for (uint32_t i = 0; i < size; i++) {
        table[i] |= slot == NONE || slot % size == i ? bit : 0;
    }
}

// The share of a text's places that pass those tables. A byte tells less once its neighbour is
// known.
static double passing_nibbles(const uint32_t *nibbles) {
    double all = 0;
    for (uint32_t bucket = 0; bucket < BUCKET_COUNT; bucket++) {
        double share = 1;
        for (size_t at = 0; at < MDFA_NIBBLE_OFFSETS; at++) {
            ByteSet bytes = {0};
            for (uint32_t byte = 0; byte <= INT8_MAX; byte++) {
                if ((nibbles[32 * at + byte % 16] & nibbles[32 * at + 16 + byte / 16]) >> bucket &
                    1) {
                    byte_set_add(&bytes, byte);
                }
            }
            share *= MIN(1.3 * byte_set_frequency(&bytes), 1);
        }
        all += share;
    }
    return all;
}

static void fill_vector_tables(Dictionary *self, const Split *split, const uint32_t *sizes) {
    enum {
        NIBBLES = 32 * MDFA_NIBBLE_OFFSETS,
        PAIRS = MDFA_PAIR_SLOTS * (MDFA_PAIR_OFFSETS + MDFA_BYTE_OFFSETS)
    };
    uint32_t *nibbles = NEW_ARRAY(split->arena, uint32_t, NIBBLES);
    uint32_t *pairs = NEW_ARRAY(split->arena, uint32_t, PAIRS);
    for (uint32_t i = 0; i < split->count; i++) {
        const Atom *atom = &split->atoms[i].atom;
        const unsigned char *key = key_end(&split->atoms[i]) - sizes[i];
        const unsigned char *cases =
            (const unsigned char *)atom->cases.data + atom->key_end - sizes[i];
        const uint32_t bit = 1U << bucket_of_start(split, i);
        for (size_t at = 0; at < MDFA_NIBBLE_OFFSETS; at++) {
            admit(nibbles + 32 * at, 16, at < sizes[i] ? key[at] : NONE, bit);
            admit(nibbles + 32 * at + 16, 16, at < sizes[i] ? key[at] >> 4U : NONE, bit);
            admit(nibbles + 32 * at + 16, 16, at < sizes[i] ? (key[at] ^ cases[at]) >> 4U : NONE,
                  bit);
        }
        for (size_t at = 0; at < MDFA_PAIR_OFFSETS; at++) {
            admit(pairs + MDFA_PAIR_SLOTS * at, MDFA_PAIR_SLOTS,
                  at + 1 < sizes[i] ? 5 * (key[at] | 0x20U) + (key[at + 1] | 0x20U) : NONE, bit);
        }
        for (size_t at = 0; at < MDFA_BYTE_OFFSETS; at++) {
            uint32_t *table = pairs + MDFA_PAIR_SLOTS * (MDFA_PAIR_OFFSETS + at);
            admit(table, MDFA_PAIR_SLOTS, at < sizes[i] ? key[at] : NONE, bit);
            admit(table, MDFA_PAIR_SLOTS, at < sizes[i] ? key[at] ^ cases[at] : NONE, bit);
        }
    }
    self->nibbles =
        (Ids){nibbles,
              NIBBLE_COST + CANDIDATE_COST * passing_nibbles(nibbles) < split->cost ? NIBBLES : 0};
    self->pairs = (Ids){pairs, PAIRS};
    self->tables.nibbles =
        self->nibbles.count > 0 ? ids_as_bytes(split->arena, self->nibbles) : NULL;
    self->tables.pairs = ids_as_bytes(split->arena, self->pairs);
}

static unsigned bits_for(uint64_t count) {
    unsigned bits = 1;
    while (count > (uint64_t)1 << bits) {
        bits++;
    }
    return bits;
}

Dictionary dictionary_make(Arena *arena, const RuleAtom *atoms, uint32_t count) {
    Dictionary self = {0};
    if (count == 0) {
        return self;
    }
    const Split best = best_split(arena, atoms, count);
    self.tables.folding = best.shape.folding;
    for (uint32_t i = 0; i < count; i++) {
        self.tables.folding |= slice_count(atoms[i].atom.cases, " ") > 0 ? 0x20202020 : 0;
    }
    self.tables.stride = best.shape.stride;
    self.tables.filter_shift = 32 - best.bits;
    self.tables.slot_shift = 64 - bits_for(2 * (uint64_t)count);
    uint32_t *sizes = NEW_ARRAY(arena, uint32_t, count);
    fill_filter(&self, &best, sizes);
    fill_slots(&self, &best, sizes);
    if (count <= MOST_FOR_PAIRS) {
        fill_vector_tables(&self, &best, sizes);
    }
    self.tables.filter = self.filter.items;
    self.tables.buckets = ids_as_bytes(arena, self.buckets);
    self.tables.slots = self.slots.items;
    self.tables.entries = self.entries.items;
    self.tables.atoms = ids_as_bytes(arena, self.atoms);
    return self;
}
