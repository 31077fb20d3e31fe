// codegen/loops/lanes.c has the idea.
/* Tokens are found in advance, in six lanes of the text at once. Each byte gets a tag: its top bit
   if it begins a token, and the rule that matches up to it. */
enum { GEN_LANES_size = GEN_LANE_SIZE, GEN_LANES_words = GEN_BLOCK_WORDS };

MDFA_INLINE size_t GEN_LANES_step(size_t row, mdfa_cursor p, unsigned char *tags, size_t lane) {
#if GEN_HEIGHT
    MDFA_LOOK_UP(row, GEN_LANES_next + (size_t)p[lane * GEN_LANES_size] * GEN_HEIGHT);
#else
    MDFA_LOOK_UP(row, GEN_LANES_next + GEN_LANES_columns[p[lane * GEN_LANES_size]]);
#endif
    tags[lane * GEN_LANES_size] = (unsigned char)row;
    return row >> 8;
}

MDFA_OUTLINE void GEN_LANES_fill(unsigned char *tags, mdfa_cursor p) {
    size_t rows[6] = {0, 0, 0, 0, 0, 0};
    for (size_t at = 0; at < GEN_LANES_size; at++) {
        rows[0] = GEN_LANES_step(rows[0], p + at, tags + at, 0);
        rows[1] = GEN_LANES_step(rows[1], p + at, tags + at, 1);
        rows[2] = GEN_LANES_step(rows[2], p + at, tags + at, 2);
        rows[3] = GEN_LANES_step(rows[3], p + at, tags + at, 3);
        rows[4] = GEN_LANES_step(rows[4], p + at, tags + at, 4);
        rows[5] = GEN_LANES_step(rows[5], p + at, tags + at, 5);
    }
    for (size_t lane = 1; lane <= 6; lane++) {
        tags[lane * GEN_LANES_size - 1] = 0; /* the end of a lane cuts its last token short */
    }
}

/* A bit for each of 64 tags that begins a token. */
MDFA_INLINE uint64_t GEN_LANES_starts(const unsigned char *tags) {
    uint64_t starts = 0;
#if MDFA_WIDTH == 32
    starts = mdfa_bits((mdfa_lanes)mdfa_load(tags)) | mdfa_bits((mdfa_lanes)mdfa_load(tags + 32))
                                                          << 32;
#elif MDFA_WIDTH
    starts = mdfa_bits((mdfa_lanes)mdfa_load(tags)) |
             mdfa_bits((mdfa_lanes)mdfa_load(tags + 16)) << 16 |
             mdfa_bits((mdfa_lanes)mdfa_load(tags + 32)) << 32 |
             mdfa_bits((mdfa_lanes)mdfa_load(tags + 48)) << 48;
#else
    for (int at = 0; at < 64; at++) {
        starts |= (uint64_t)(tags[at] >> 7) << at;
    }
#endif
    return starts;
}

/* Long tokens are better left to the direct code, which skips through them. */
static void GEN_LANES_begin_block(GEN_NAME_scanner *s, size_t at) {
    size_t busy_words = 0;
    GEN_LANES_fill(s->tags, s->next);
    for (size_t word = 0; word < GEN_LANES_words; word++) {
        s->starts[word] = GEN_LANES_starts(s->tags + 64 * word);
        busy_words += s->starts[word] != 0;
    }
    s->block_start = at;
    s->block_end = at + sizeof s->tags;
    s->rest_end = busy_words < GEN_LANES_words / 2 ? at + 8 * sizeof s->tags : 0;
}

/* After a token that the lanes did not give: takes them up again if one has a token starting here.
 */
MDFA_INLINE void GEN_LANES_rejoin(GEN_NAME_scanner *s) {
    const size_t at = (size_t)(s->next - s->text);
    if (at >= s->block_end && at >= s->rest_end && (size_t)(s->end - s->next) >= sizeof s->tags) {
        GEN_LANES_begin_block(s, at);
    }
    const size_t offset = at - s->block_start;
    const int joins = at < s->block_end && s->tags[offset] >= 0x80;
    s->word = joins ? offset / 64 : (size_t)GEN_LANES_words;
    s->ends = joins ? s->starts[offset / 64] & (~(uint64_t)1 << offset % 64) : 0;
}
