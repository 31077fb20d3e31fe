// The vector extensions of gcc and clang need no header, which keeps compiling quick.
/* Define MINDFA_NO_VECTORS for plain C, which gives the same answers. */
#ifndef MDFA_WIDTH
#if defined(MINDFA_NO_VECTORS) || !defined(__GNUC__) || defined(__wasm__)
#define MDFA_WIDTH 0
#elif defined(__AVX2__)
#define MDFA_WIDTH 32
#elif defined(__SSE2__) || (defined(__ARM_NEON) && defined(__AARCH64EL__))
#define MDFA_WIDTH 16
#else
#define MDFA_WIDTH 0
#endif

MDFA_INLINE size_t mdfa_lowest_bit(uint64_t bits) {
#if MDFA_WIDTH
    return (unsigned)__builtin_ctzll(bits);
#else
    size_t place = 0;
    while (!((bits >> place) & 1)) {
        place++;
    }
    return place;
#endif
}

#if MDFA_WIDTH
typedef unsigned char mdfa_vector __attribute__((vector_size(MDFA_WIDTH)));
typedef signed char mdfa_lanes __attribute__((vector_size(MDFA_WIDTH)));

/* Ones in each lane whose byte passes. A range is moved down to -128, to need one comparison. */
#define MDFA_IS(bytes, value) ((mdfa_lanes)((bytes) == (unsigned char)(value)))
#define MDFA_WITHIN(bytes, low, high)                                    \
    ((mdfa_lanes)((mdfa_lanes)((bytes) + (unsigned char)(128 - (low))) < \
                  (signed char)((high) - (low)-127)))

MDFA_INLINE mdfa_vector mdfa_load(mdfa_cursor p) {
    mdfa_vector bytes;
    __builtin_memcpy(&bytes, p, sizeof bytes);
    return bytes;
}

/* The lanes as a number, with MDFA_LANE_BITS bits for each. */
#if defined(__SSE2__)
#define MDFA_LANE_BITS 1
MDFA_INLINE uint64_t mdfa_mask(mdfa_lanes lanes) {
    typedef char chars __attribute__((vector_size(MDFA_WIDTH)));
#if MDFA_WIDTH == 32
    return (uint32_t)__builtin_ia32_pmovmskb256((chars)lanes);
#else
    return (uint32_t)__builtin_ia32_pmovmskb128((chars)lanes);
#endif
}

/* The top bit of each lane. */
#define mdfa_bits mdfa_mask

/* The top bits of as many 16-bit numbers. */
MDFA_INLINE uint64_t mdfa_short_bits(const uint16_t *numbers) {
    typedef short shorts __attribute__((vector_size(16)));
    uint64_t bits = 0;
    int at;
    for (at = 0; at < MDFA_WIDTH; at += 16) {
        shorts halves[2];
        __builtin_memcpy(halves, numbers + at, sizeof halves);
        bits |=
            (uint64_t)__builtin_ia32_pmovmskb128(__builtin_ia32_packsswb128(halves[0], halves[1]))
            << at;
    }
    return bits;
}
#else
#include <arm_neon.h>
#define MDFA_LANE_BITS 4
MDFA_INLINE uint64_t mdfa_mask(mdfa_lanes lanes) {
    return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16((uint16x8_t)lanes, 4)), 0);
}

MDFA_INLINE uint64_t mdfa_bits(mdfa_lanes lanes) {
    const mdfa_vector weights = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const uint8x16_t bits = (uint8x16_t)((mdfa_vector)(lanes < 0) & weights);
    return vaddv_u8(vget_low_u8(bits)) | (uint64_t)vaddv_u8(vget_high_u8(bits)) << 8;
}

MDFA_INLINE uint64_t mdfa_short_bits(const uint16_t *numbers) {
    return mdfa_bits((mdfa_lanes)vld2q_u8((const uint8_t *)numbers).val[1]);
}
#endif

MDFA_INLINE size_t mdfa_first(uint64_t mask) {
    return mdfa_lowest_bit(mask) / MDFA_LANE_BITS;
}
#endif
#endif
