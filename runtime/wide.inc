// Vectors for the long stretches between matches: AVX2, which is asked for at run time, or NEON.
#ifndef MDFA_WIDE
#if MDFA_WIDTH && defined(__SSE2__) && \
    (defined(__AVX2__) || (__STDC_HOSTED__ && !defined(MINDFA_NO_DISPATCH)))
#define MDFA_WIDE 32
#define MDFA_WIDELY static __inline__ __attribute__((unused, target("avx2")))
#if defined(__AVX2__)
#define MDFA_HAS_WIDE 1
#else
#define MDFA_HAS_WIDE __builtin_cpu_supports("avx2")
#endif
typedef unsigned char mdfa_wide __attribute__((vector_size(32)));
typedef signed char mdfa_wide_lanes __attribute__((vector_size(32)));
typedef char mdfa_wide_char __attribute__((vector_size(32)));

/* Sixteen bytes from each of two places. */
MDFA_WIDELY mdfa_wide mdfa_wide_halves(mdfa_cursor low, mdfa_cursor high) {
    typedef long long half __attribute__((vector_size(16)));
    typedef long long whole __attribute__((vector_size(32)));
    half first;
    half second;
    __builtin_memcpy(&first, low, sizeof first);
    __builtin_memcpy(&second, high, sizeof second);
    const whole both = {first[0], first[1], second[0], second[1]};
    return (mdfa_wide)both;
}

MDFA_WIDELY mdfa_wide mdfa_wide_shuffle(const uint8_t *table, mdfa_wide places) {
    return (mdfa_wide)__builtin_ia32_pshufb256((mdfa_wide_char)mdfa_wide_halves(table, table),
                                               (mdfa_wide_char)places);
}

MDFA_WIDELY uint64_t mdfa_wide_mask(mdfa_wide_lanes lanes) {
    return (uint32_t)__builtin_ia32_pmovmskb256((mdfa_wide_char)lanes);
}
#elif MDFA_WIDTH && !defined(__SSE2__)
#define MDFA_WIDE 16
#define MDFA_WIDELY MDFA_INLINE
#define MDFA_HAS_WIDE 1
typedef mdfa_vector mdfa_wide;
typedef mdfa_lanes mdfa_wide_lanes;

MDFA_WIDELY mdfa_wide mdfa_wide_halves(mdfa_cursor low, mdfa_cursor high) {
    return (mdfa_wide)vcombine_u8(vld1_u8(low), vld1_u8(high));
}

MDFA_WIDELY mdfa_wide mdfa_wide_shuffle(const uint8_t *table, mdfa_wide places) {
    return (mdfa_wide)vqtbl1q_u8(vld1q_u8(table), (uint8x16_t)places);
}

#define mdfa_wide_mask mdfa_mask
#else
#define MDFA_WIDE 0
#endif

#if MDFA_WIDE
#define MDFA_WIDELY_INLINE MDFA_WIDELY __attribute__((always_inline))
#define MDFA_WIDE_IS(bytes, value) ((mdfa_wide_lanes)((bytes) == (unsigned char)(value)))
#define MDFA_WIDE_WITHIN(bytes, low, high)                                         \
    ((mdfa_wide_lanes)((mdfa_wide_lanes)((bytes) + (unsigned char)(128 - (low))) < \
                       (signed char)((high) - (low)-127)))

MDFA_WIDELY mdfa_wide mdfa_wide_load(mdfa_cursor p) {
    mdfa_wide bytes;
    __builtin_memcpy(&bytes, p, sizeof bytes);
    return bytes;
}

/* `groups` has 16 entries for a byte's low nibble and 16 for its high one. */
MDFA_WIDELY mdfa_wide mdfa_wide_groups(const uint8_t *groups, mdfa_wide bytes) {
    return mdfa_wide_shuffle(groups, bytes & 15) & mdfa_wide_shuffle(groups + 16, bytes >> 4);
}
#endif

MDFA_INLINE unsigned mdfa_byte_groups(const uint8_t *groups, unsigned byte) {
    return (unsigned)groups[byte & 15] & groups[16 + (byte >> 4)];
}

/* The characters that a match can begin with: a trie on a byte and on the low bits of two more.
   Without nodes, any can. */
typedef struct {
    const uint16_t *nodes;
    const uint8_t *bits;
} mdfa_first_characters;

MDFA_INLINE int mdfa_can_begin(const mdfa_first_characters *first_characters, mdfa_cursor p) {
    if (!first_characters->nodes) {
        return 1;
    }
    const size_t leaf =
        first_characters->nodes[(size_t)first_characters->nodes[p[0]] + (p[1] & 63U)];
    return first_characters->bits[leaf + (p[2] >> 3 & 7U)] >> (p[2] & 7U) & 1;
}

#if MDFA_WIDTH
/* Drops the places of a mask that stand before the first such character. */
MDFA_INLINE uint64_t mdfa_sift(const mdfa_first_characters *first_characters, mdfa_cursor p,
                               mdfa_cursor end, uint64_t places) {
    enum { mdfa_widest = 32 };
    if (end - p < mdfa_widest + 2) {
        return places;
    }
    places &= ~(uint64_t)0 / ((1U << MDFA_LANE_BITS) - 1);
    while (places && !mdfa_can_begin(first_characters, p + mdfa_first(places))) {
        places &= places - 1;
    }
    return places;
}
#endif
#endif
