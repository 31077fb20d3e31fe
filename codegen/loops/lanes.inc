// codegen/loops/lanes.c has the idea.
/* Tokens are found in advance, in eight lanes of the text at once. Each byte gets a tag: its top
   bit if it begins a token, and the rule that matches up to it. */
enum {
    GEN_LANES_size = GEN_LANE_SIZE,
    GEN_LANES_words = GEN_BLOCK_WORDS,
    GEN_LANES_block = 64 * GEN_BLOCK_WORDS,
    GEN_LANES_fresh = 1 << (GEN_TAG_BITS - 1)
};

#if GEN_BY_BYTE
/* Replaces the lowest byte, which x86 does in the load. */
MDFA_INLINE size_t GEN_LANES_with_byte(size_t number, mdfa_cursor p) {
#if MDFA_WIDTH && defined(__x86_64__)
    __asm__("{movb %1, %b0|mov %b0, %1}" : "+r"(number) : "m"(*p));
    return number;
#else
    return (number & ~(size_t)255) | *p;
#endif
}
#endif

MDFA_INLINE size_t GEN_LANES_step(const GEN_LANE_ENTRY *next, size_t entry, mdfa_cursor p,
                                  GEN_TAG_TYPE *tags, size_t lane) {
#if GEN_BY_BYTE
    entry = next[GEN_LANES_with_byte(entry >> (GEN_TAG_BITS - 8), p + lane * GEN_LANES_size)];
#else
    entry = (next + GEN_LANES_columns[p[lane * GEN_LANES_size]])[entry >> GEN_TAG_BITS];
#endif
    tags[lane * GEN_LANES_size] = (GEN_TAG_TYPE)entry;
    return entry;
}

#if MDFA_WIDTH
MDFA_INLINE uint64_t GEN_LANES_bits(const GEN_TAG_TYPE *tags, int at) {
#if GEN_WIDE_TAGS
    return at % MDFA_WIDTH != 0 ? 0 : mdfa_short_bits(tags + at) << at;
#else
    return at % MDFA_WIDTH != 0 ? 0 : mdfa_bits((mdfa_lanes)mdfa_load(tags + at)) << at;
#endif
}
#endif

/* A bit for each of 64 tags that begins a token. */
MDFA_INLINE uint64_t GEN_LANES_starts(const GEN_TAG_TYPE *tags) {
#if MDFA_WIDTH
    return GEN_LANES_bits(tags, 0) | GEN_LANES_bits(tags, 16) | GEN_LANES_bits(tags, 32) |
           GEN_LANES_bits(tags, 48);
#else
    uint64_t starts = 0;
    int at;
    for (at = 0; at < 64; at++) {
        starts |= (uint64_t)(tags[at] / GEN_LANES_fresh) << at;
    }
    return starts;
#endif
}

/* Returns whether the block is worth it. Long tokens are better left to the direct code, which
   skips through them. */
MDFA_OUTLINE int GEN_LANES_fill(const GEN_LANE_ENTRY *next, mdfa_cursor p, GEN_TAG_TYPE *tags,
                                uint64_t *starts) {
    size_t rows[8] = {0, 0, 0, 0, 0, 0, 0, 0};
    size_t busy_words = 0;
    size_t at;
    for (at = 0; at < GEN_LANES_size; at++) {
        rows[0] = GEN_LANES_step(next, rows[0], p + at, tags + at, 0);
        rows[1] = GEN_LANES_step(next, rows[1], p + at, tags + at, 1);
        rows[2] = GEN_LANES_step(next, rows[2], p + at, tags + at, 2);
        rows[3] = GEN_LANES_step(next, rows[3], p + at, tags + at, 3);
        rows[4] = GEN_LANES_step(next, rows[4], p + at, tags + at, 4);
        rows[5] = GEN_LANES_step(next, rows[5], p + at, tags + at, 5);
        rows[6] = GEN_LANES_step(next, rows[6], p + at, tags + at, 6);
        rows[7] = GEN_LANES_step(next, rows[7], p + at, tags + at, 7);
    }
    for (at = 1; at <= 8; at++) {
        tags[at * GEN_LANES_size - 1] = 0; /* the end of a lane cuts its last token short */
    }
    for (at = 0; at < GEN_LANES_words; at++) {
        starts[at] = GEN_LANES_starts(tags + 64 * at);
        busy_words += starts[at] != 0;
    }
    return busy_words >= GEN_LANES_words / 2;
}
