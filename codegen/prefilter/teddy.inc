// codegen/prefilter/teddy.c has the idea.
#ifndef MDFA_SHUFFLE_WIDTH
/* `groups` has 16 entries for a byte's low nibble and 16 for its high one. */
MDFA_INLINE unsigned mdfa_groups_of_byte(const uint8_t *groups, mdfa_cursor p) {
    return (unsigned)groups[*p & 15] & groups[16 + (*p >> 4)];
}

#if MDFA_WIDTH && defined(__SSE2__)
#define MDFA_SHUFFLE_WIDTH 32
#define MDFA_SHUFFLES static __inline__ __attribute__((unused, target("avx2")))
#if defined(__AVX2__)
#define MDFA_CAN_SHUFFLE 1
#else
#define MDFA_CAN_SHUFFLE __builtin_cpu_supports("avx2")
#endif
typedef unsigned char mdfa_groups __attribute__((vector_size(32)));
typedef char mdfa_wide_chars __attribute__((vector_size(32)));

MDFA_SHUFFLES mdfa_groups mdfa_shuffle(const uint8_t *table, mdfa_groups places) {
    typedef uint64_t words __attribute__((vector_size(32)));
    uint64_t halves[2];
    __builtin_memcpy(halves, table, sizeof halves);
    const words twice = {halves[0], halves[1], halves[0], halves[1]};
    return (mdfa_groups)__builtin_ia32_pshufb256((mdfa_wide_chars)twice, (mdfa_wide_chars)places);
}

MDFA_SHUFFLES uint64_t mdfa_any_group(mdfa_groups groups) {
    return ~(uint32_t)__builtin_ia32_pmovmskb256((mdfa_wide_chars)(groups == 0));
}
#elif MDFA_WIDTH
#define MDFA_SHUFFLE_WIDTH 16
#define MDFA_SHUFFLES MDFA_INLINE
#define MDFA_CAN_SHUFFLE 1
typedef mdfa_vector mdfa_groups;

MDFA_SHUFFLES mdfa_groups mdfa_shuffle(const uint8_t *table, mdfa_groups places) {
    return (mdfa_groups)vqtbl1q_u8(vld1q_u8(table), (uint8x16_t)places);
}

MDFA_SHUFFLES uint64_t mdfa_any_group(mdfa_groups groups) {
    return mdfa_mask((mdfa_lanes)(groups != 0));
}
#else
#define MDFA_SHUFFLE_WIDTH 0
#endif

#if MDFA_SHUFFLE_WIDTH
MDFA_SHUFFLES mdfa_groups mdfa_groups_of_bytes(const uint8_t *groups, mdfa_cursor p) {
    mdfa_groups bytes;
    __builtin_memcpy(&bytes, p, sizeof bytes);
    return mdfa_shuffle(groups, bytes & 15) & mdfa_shuffle(groups + 16, bytes >> 4);
}
#endif
#endif

#if MDFA_SHUFFLE_WIDTH
/* Stops at a place that passes, or where too little text is left for a vector. */
MDFA_SHUFFLES mdfa_cursor GEN_PREFILTER_leap(mdfa_cursor p, mdfa_cursor end) {
    for (; end - p >= MDFA_SHUFFLE_WIDTH + GEN_REACH; p += MDFA_SHUFFLE_WIDTH) {
        const uint64_t found = mdfa_any_group(GEN_VECTOR_TEST);
        if (found) {
            return p + mdfa_first(found);
        }
    }
    return p;
}
#endif

/* The first place from p on where one of the spellings that every match has may stand, or end. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER_find(mdfa_cursor p, mdfa_cursor end) {
#if MDFA_SHUFFLE_WIDTH
    if (MDFA_CAN_SHUFFLE) {
        p = GEN_PREFILTER_leap(p, end);
        if (end - p >= MDFA_SHUFFLE_WIDTH + GEN_REACH) {
            return p;
        }
    }
#endif
    for (; end - p > GEN_REACH; p++) {
        if (GEN_BYTE_TEST) {
            return p;
        }
    }
    return end;
}
