// Small numbers in words: sets of them, and pairs.
#ifndef BASE_BITS_H
#define BASE_BITS_H

#include "base/common.h"

enum { WORD_BITS = 64 };

// The words in a set of the numbers below `count`.
static inline uint32_t bits_width(uint32_t count) {
    return count / WORD_BITS + (count % WORD_BITS != 0);
}

static inline bool bits_has(const uint64_t *set, uint32_t member) {
    return set[member / WORD_BITS] >> member % WORD_BITS & 1;
}

static inline void bits_add(uint64_t *set, uint32_t member) {
    set[member / WORD_BITS] |= UINT64_C(1) << member % WORD_BITS;
}

// One of up to sixteen kinds and a number, in one word.
enum { KIND_BITS = 4 };

static inline uint32_t packed_make(uint32_t kind, uint32_t number) {
    return number << KIND_BITS | kind;
}

static inline uint32_t packed_kind(uint32_t packed) {
    return packed % (1 << KIND_BITS);
}

static inline uint32_t packed_number(uint32_t packed) {
    return packed >> KIND_BITS;
}

// The place of the lowest bit of a word that is not 0.
static inline uint32_t bits_lowest(uint64_t word) {
#if defined(__GNUC__)
    return (uint32_t)__builtin_ctzll(word);
#else
    uint32_t place = 0;
    for (; word % 2 == 0; word /= 2) {
        place++;
    }
    return place;
#endif
}

#endif
