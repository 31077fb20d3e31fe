// Finding thousands of strings at once. prefilter/sets/dictionary.c has the idea.
#ifndef MDFA_DICTIONARY
#define MDFA_DICTIONARY
/* The atoms of a set: strings that the matches of its rules contain. They lie in eight buckets. A
   filter says for each place in a text which buckets may have an atom's key there. */
typedef struct {
    unsigned stride;  /* the filter looks at one place in so many; 0 if there are no atoms */
    uint32_t folding; /* the bits of four bytes that its hash ignores */
    unsigned filter_shift;
    unsigned slot_shift;
    /* By that hash: the buckets that they rule out, here and at the next three
       places. */
    const uint32_t *filter;
    const uint8_t *buckets;  /* the size of each one's keys, and how far past the place they end */
    const uint32_t *slots;   /* by the hash of a key: its first entry */
    const uint32_t *entries; /* a rule, and the place of an atom */
    const uint8_t *atoms;    /* size, end of key, whether it has cases, bytes, cases */
    const uint8_t *nibbles;  /* these two are for vectors, and NULL if too much would pass */
    const uint8_t *pairs;
} mdfa_dictionary;

MDFA_INLINE uint32_t mdfa_filter_hash(uint32_t bytes, uint32_t folding, unsigned shift) {
    return (uint32_t)((bytes | folding) * 0x9E3779B1U) >> shift;
}

/* The key lies in the top bytes of `word`. */
MDFA_INLINE size_t mdfa_key_hash(uint64_t word, unsigned size, unsigned shift) {
    return (size_t)((((word | 0x2020202020202020U) >> (64 - 8 * size)) * 0x9E3779B97F4A7C15U) >>
                    shift);
}

/* The eight bytes before p, with zeros for those before the text. */
MDFA_INLINE uint64_t mdfa_word_before(mdfa_cursor text, mdfa_cursor p) {
    uint64_t word = 0;
    if (p - text >= 8) {
        return mdfa_word_8(p - 8);
    }
    for (; text != p; text++) {
        word = word >> 8 | (uint64_t)*text << 56;
    }
    return word;
}

MDFA_INLINE int mdfa_atom_is_at(const uint8_t *atom, mdfa_cursor p) {
    const size_t size = atom[0];
    const uint8_t *bytes = atom + 3;
    const uint8_t *cases = bytes + size;
    uint64_t differs = 0;
    if (size < 4) {
        for (size_t at = 0; at < size; at++) {
            differs |= (unsigned)(p[at] | (atom[2] ? cases[at] : 0)) ^ bytes[at];
        }
        return differs == 0;
    }
    for (size_t next = 0; next < size && differs == 0; next += 4) {
        const size_t at = next + 4 <= size ? next : size - 4;
        differs = (mdfa_word_4(p + at) | (atom[2] ? mdfa_word_4(cases + at) : 0)) ^
                  mdfa_word_4(bytes + at);
    }
    return differs == 0;
}

MDFA_ALWAYS_INLINE uint64_t mdfa_filter_entry(const mdfa_dictionary *dictionary, mdfa_cursor p) {
    return dictionary->filter[mdfa_filter_hash((uint32_t)mdfa_word_4(p), dictionary->folding,
                                               dictionary->filter_shift)];
}

/* Shift-or over four places. The buckets that pass at each are then the clear bits from 24 on. */
MDFA_ALWAYS_INLINE uint64_t mdfa_filter_four(const mdfa_dictionary *dictionary, uint64_t state,
                                             mdfa_cursor p) {
    const size_t stride = dictionary->stride;
    return state << 32 |
           (mdfa_filter_entry(dictionary, p) << 24 | mdfa_filter_entry(dictionary, p + stride)
                                                         << 16) |
           (mdfa_filter_entry(dictionary, p + 2 * stride) << 8 |
            mdfa_filter_entry(dictionary, p + 3 * stride));
}

/* Near the end of the text. */
MDFA_INLINE uint64_t mdfa_filter_one(const mdfa_dictionary *dictionary, uint64_t state,
                                     mdfa_cursor p, mdfa_cursor end) {
    const uint32_t bytes =
        (uint32_t)(end - p > 3 ? mdfa_word_4(p)
                               : mdfa_word_2(p) | (end - p > 2 ? (uint32_t)p[2] << 16 : 0));
    return state << 8 |
           dictionary
               ->filter[mdfa_filter_hash(bytes, dictionary->folding, dictionary->filter_shift)];
}

enum { MDFA_MOST_CANDIDATES = 32 };

typedef struct {
    mdfa_cursor p;
    uint64_t state; /* of the filter; 0 at first */
    size_t count;
    mdfa_cursor places[MDFA_MOST_CANDIDATES + 64];
    uint8_t buckets[MDFA_MOST_CANDIDATES + 64];
} mdfa_candidates;

/* Notes those of the four places from p on that pass, with no branch. */
MDFA_ALWAYS_INLINE size_t mdfa_note_four(mdfa_candidates *found, size_t count, uint64_t state,
                                         mdfa_cursor p, size_t stride) {
    for (unsigned i = 0; i < 4; i++) {
        const uint8_t buckets = (uint8_t)(~state >> (48 - 8 * i));
        found->places[count] = p + i * stride;
        found->buckets[count] = buckets;
        count += buckets != 0;
    }
    return count;
}

/* Goes on towards `limit`, until it has many candidates. */
MDFA_ALWAYS_INLINE void mdfa_filter(const mdfa_dictionary *dictionary, mdfa_candidates *found,
                                    mdfa_cursor limit, mdfa_cursor end) {
    const size_t stride = dictionary->stride;
    mdfa_cursor p = found->p;
    uint64_t state = found->state;
    size_t count = 0;
    if ((size_t)(end - p) >= 7 * stride + 4) {
        const mdfa_cursor last = end - (7 * stride + 4) < limit ? end - (7 * stride + 4) : limit;
        for (; p <= last; p += 8 * stride) {
            const uint64_t first = mdfa_filter_four(dictionary, state, p);
            state = mdfa_filter_four(dictionary, first, p + 4 * stride);
            if (MDFA_UNLIKELY((uint32_t)((first & state) >> 24) != 0xFFFFFFFFU)) {
                count = mdfa_note_four(found, count, first, p, stride);
                count = mdfa_note_four(found, count, state, p + 4 * stride, stride);
                if (count >= MDFA_MOST_CANDIDATES) {
                    p += 8 * stride;
                    break;
                }
            }
        }
    }
    for (; count < MDFA_MOST_CANDIDATES && p < limit && end - p >= 2; p += stride) {
        state = mdfa_filter_one(dictionary, state, p, end);
        found->places[count] = p;
        found->buckets[count] = (uint8_t)(~state >> 24);
        count += found->buckets[count] != 0;
    }
    found->p = end - p >= 2 ? p : end;
    found->state = state;
    found->count = count;
}
#endif
