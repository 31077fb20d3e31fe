// Tokens found in advance by the lanes of codegen/loops/lanes.c. They serve one entry of the DFA,
// and hold only while the scanner is in it, at the expected place, on the text that they saw. Their
// table is large, so it is built from the packed one, once the input has proved long.
enum {
    MDFA_TOKENS_BEFORE_BUILDING = 2000 + GEN_ENTRY_COUNT / 8,
    MDFA_TOKENS_PER_VOTE = 60,
    MDFA_MOST_MISSES = 400,
    MDFA_LONG_REST = 4000
};

/* For a program that changes text in the buffer before the scanner has come to it. */
#ifdef MINDFA_NO_FORESIGHT
#define MDFA_NO_FORESIGHT 1
#else
#define MDFA_NO_FORESIGHT 0
#endif

struct mdfa_yy_foresight {
    uint64_t yy_starts[GEN_LANES_words];
    GEN_TAG_TYPE yy_tags[GEN_LANES_block];
    GEN_LANE_ENTRY yy_next[GEN_ENTRY_COUNT];
};

MDFA_OUTLINE void mdfa_yy_build_lanes(GEN_LANE_ENTRY *yy_next, unsigned yy_entry) {
    enum { mdfa_first_fresh = GEN_ROW_COUNT - GEN_CLASS_COUNT };
    unsigned yy_bytes[GEN_CLASS_COUNT];
    uint32_t yy_row;
    unsigned yy_i;
    for (yy_i = 0; yy_i < 256; yy_i++) {
        yy_bytes[GEN_LANES_columns[yy_i] / GEN_ROW_COUNT] = yy_i;
    }
    for (yy_row = 0; yy_row < GEN_ROW_COUNT; yy_row++) {
        const uint32_t yy_first = GEN_LOOP_start(yy_entry);
        const uint32_t yy_state =
            yy_row < mdfa_first_fresh
                ? yy_row
                : GEN_LOOP_step(yy_first, yy_bytes[yy_row - mdfa_first_fresh]);
        GEN_LANE_ENTRY yy_entries[GEN_CLASS_COUNT];
        for (yy_i = 0; yy_i < GEN_CLASS_COUNT; yy_i++) {
            const uint32_t yy_to = GEN_LOOP_step(yy_state, yy_bytes[yy_i]);
            const uint32_t yy_rule = (uint32_t)GEN_LOOP_verdict(
                GEN_LOOP_step(yy_to != 0 ? yy_state : yy_first, yy_bytes[yy_i]), 0);
            yy_entries[yy_i] =
                (GEN_LANE_ENTRY)(yy_rule | (yy_to != 0 ? yy_to << GEN_TAG_BITS
                                                       : (mdfa_first_fresh + yy_i) << GEN_TAG_BITS |
                                                             GEN_LANES_fresh));
        }
#if GEN_BY_BYTE
        for (yy_i = 0; yy_i < 256; yy_i++) {
            *yy_next++ = yy_entries[GEN_LANES_columns[yy_i] / GEN_ROW_COUNT];
        }
#else
        for (yy_i = 0; yy_i < GEN_CLASS_COUNT; yy_i++) {
            yy_next[yy_i * GEN_ROW_COUNT + yy_row] = yy_entries[yy_i];
        }
#endif
    }
}

/* Finds the commonest entry by a majority vote among samples, and in the end builds for that. */
static void mdfa_yy_vote(unsigned yy_entry GEN_AND_SCANNER) {
    GEN_GUTS
    MDFA_G(mdfa_lane_entry) = MDFA_G(mdfa_votes) == 0 ? yy_entry : MDFA_G(mdfa_lane_entry);
    MDFA_G(mdfa_votes) += yy_entry == MDFA_G(mdfa_lane_entry) ? 1 : -1;
    MDFA_G(mdfa_rest) = MDFA_TOKENS_PER_VOTE;
    if ((MDFA_G(mdfa_misses) += MDFA_TOKENS_PER_VOTE) > MDFA_TOKENS_BEFORE_BUILDING) {
        MDFA_G(mdfa_misses) = MDFA_G(mdfa_votes) = 0;
        MDFA_G(mdfa_foresight) =
            (struct mdfa_yy_foresight *)yyalloc(sizeof(struct mdfa_yy_foresight) GEN_USERS_TOO);
        if (MDFA_G(mdfa_foresight)) {
            mdfa_yy_build_lanes(MDFA_G(mdfa_foresight)->yy_next, MDFA_G(mdfa_lane_entry));
        }
    }
}

/* The last block of a buffer overlaps text that is already behind. */
static void mdfa_yy_begin_block(char *yy_bp GEN_AND_SCANNER) {
    GEN_GUTS
    struct mdfa_yy_foresight *yy_ahead = MDFA_G(mdfa_foresight);
    const ptrdiff_t yy_left = MDFA_G(mdfa_limit) - yy_bp;
    if (yy_left > GEN_LANES_block / 16 && YY_G(yy_n_chars) >= GEN_LANES_block) {
        char *yy_first = yy_left < GEN_LANES_block ? MDFA_G(mdfa_limit) - GEN_LANES_block : yy_bp;
        const int yy_is_worth = GEN_LANES_fill(yy_ahead->yy_next, (mdfa_cursor)yy_first,
                                               yy_ahead->yy_tags, yy_ahead->yy_starts);
        MDFA_G(mdfa_block) = MDFA_G(mdfa_unchanged) = yy_first;
        MDFA_G(mdfa_misses) += MDFA_MOST_MISSES / 4;
        MDFA_G(mdfa_rest) = yy_is_worth ? 0 : MDFA_LONG_REST / 16;
    }
}

/* Takes the lanes up again if one has a token starting here. They get a rest if they miss many, or
   if their blocks are dropped before the end. */
MDFA_OUTLINE int mdfa_yy_rejoin(unsigned yy_entry, char *yy_bp GEN_AND_SCANNER) {
    GEN_GUTS
    size_t yy_at;
    MDFA_G(mdfa_rest) = 0;
    if (!MDFA_G(mdfa_foresight)) {
        mdfa_yy_vote(yy_entry GEN_PASS_TOO);
        return 0;
    }
    if (MDFA_G(mdfa_block) && yy_bp - MDFA_G(mdfa_block) >= GEN_LANES_block) {
        MDFA_G(mdfa_block) = NULL;
        MDFA_G(mdfa_misses) = 0;
    }
    if (++MDFA_G(mdfa_misses) > MDFA_MOST_MISSES) {
        MDFA_G(mdfa_misses) = 0;
        MDFA_G(mdfa_rest) = MDFA_LONG_REST;
        return 0;
    }
#if GEN_MEMO_SIZE
    if (MDFA_G(mdfa_scan_count) > 0) {
        return 0;
    }
#endif
    if (yy_entry != MDFA_G(mdfa_lane_entry)) {
        return 0;
    }
    if (!MDFA_G(mdfa_block)) {
        mdfa_yy_begin_block(yy_bp GEN_PASS_TOO);
    }
    if (!MDFA_G(mdfa_block) || yy_bp < MDFA_G(mdfa_unchanged)) {
        return 0;
    }
    yy_at = (size_t)(yy_bp - MDFA_G(mdfa_block));
    MDFA_G(mdfa_word) = yy_at / 64;
    MDFA_G(mdfa_ends) =
        MDFA_G(mdfa_foresight)->yy_starts[yy_at / 64] & (~(uint64_t)1 << yy_at % 64);
    return MDFA_G(mdfa_foresight)->yy_tags[yy_at] >= GEN_LANES_fresh;
}

/* Whether the lanes have the next match. */
MDFA_INLINE int mdfa_yy_foresee(unsigned yy_entry, char *yy_bp,
                                mdfa_yy_match *yy_match GEN_AND_SCANNER) {
    GEN_GUTS
    size_t yy_end;
    if (MDFA_UNLIKELY(yy_bp != MDFA_G(mdfa_expected) || yy_entry != MDFA_G(mdfa_lane_entry))) {
        MDFA_G(mdfa_expected) = NULL;
        if (MDFA_NO_FORESIGHT || --MDFA_G(mdfa_rest) >= 0 ||
            !mdfa_yy_rejoin(yy_entry, yy_bp GEN_PASS_TOO)) {
            return 0;
        }
    }
    while (MDFA_UNLIKELY(MDFA_G(mdfa_ends) == 0)) {
        if (++MDFA_G(mdfa_word) >= GEN_LANES_words) {
            MDFA_G(mdfa_expected) = NULL;
            return 0;
        }
        MDFA_G(mdfa_ends) = MDFA_G(mdfa_foresight)->yy_starts[MDFA_G(mdfa_word)];
    }
    yy_end = MDFA_G(mdfa_word) * 64 + mdfa_lowest_bit(MDFA_G(mdfa_ends));
    yy_match->yy_verdict = MDFA_G(mdfa_foresight)->yy_tags[yy_end - 1] & (GEN_LANES_fresh - 1);
    if (MDFA_UNLIKELY(yy_match->yy_verdict == 0)) {
        MDFA_G(mdfa_expected) = NULL;
        return 0;
    }
    MDFA_G(mdfa_ends) &= MDFA_G(mdfa_ends) - 1;
    MDFA_G(mdfa_expected) = MDFA_G(mdfa_block) + yy_end;
    yy_match->yy_length = (size_t)(MDFA_G(mdfa_expected) - yy_bp);
    return 1;
}
