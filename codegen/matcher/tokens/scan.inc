void GEN_NAME_scanner_init(GEN_NAME_scanner *s, const char *text, size_t len) {
    s->text = s->next = mdfa_at(text, 0);
    s->end = mdfa_at(text, len);
    GEN_SCAN_INIT
#if GEN_MEMO_SIZE
    s->memo_count = 0;
#endif
#if GEN_MASKS
    s->block = s->text;
    s->starts = s->ends = 0;
#endif
#if GEN_LANES
    s->ends = 0;
    s->word = GEN_LANES_block;
    s->at = s->block_start = s->block_end = s->rest_end = 0;
#endif
}

#if GEN_LANES
/* After a token that the lanes did not give: takes them up again if one has a token starting here.
 */
MDFA_INLINE void GEN_LANES_rejoin(GEN_NAME_scanner *s) {
    const size_t at = (size_t)(s->next - s->text);
    if (at >= s->block_end && at >= s->rest_end && s->end - s->next >= GEN_LANES_block) {
        const int is_worth = GEN_LANES_fill(GEN_LANES_next, s->next, s->tags, s->starts);
        s->block_start = at;
        s->block_end = at + GEN_LANES_block;
        s->rest_end = is_worth ? 0 : at + (size_t)8 * GEN_LANES_block;
    }
    const size_t offset = at - s->block_start;
    const int joins = at < s->block_end && s->tags[offset] >= GEN_LANES_fresh;
    s->at = at;
    s->word = joins ? offset / 64 * 64 : (size_t)GEN_LANES_block;
    s->ends = joins ? s->starts[offset / 64] & (~(uint64_t)1 << offset % 64) : 0;
}
#endif

/* Tokens are never empty: without a longer match, one character goes unmatched. */
MDFA_INLINE mdfa_match GEN_LOOP_settle(const GEN_NAME_scanner *s, mdfa_match match) {
    if (MDFA_UNLIKELY(match.end == s->next)) {
        match.rule = -1;
#if GEN_CHARACTERS
        match.end += mdfa_character_size(s->next, s->end);
#else
        match.end++;
#endif
    }
    return match;
}

MDFA_INLINE int GEN_LOOP_give(GEN_NAME_scanner *s, mdfa_match match, size_t *start, size_t *end) {
    const size_t first = (size_t)(s->next - s->text);
    const size_t last = (size_t)(match.end - s->text);
    s->next = match.end;
    *start = first;
    *end = last;
#if GEN_LANES
    GEN_LANES_rejoin(s);
#if GEN_MEMO_SIZE
    if (s->memo_count > 0) {
        s->word = GEN_LANES_block;
        s->ends = 0;
    }
#endif
#endif
#if GEN_ACT
    const int rule = match.rule;
    return GEN_FOLLOW;
#else
    return match.rule;
#endif
}

#if GEN_MEMO_SIZE
/* It gives the token itself, so that its caller needs no frame. */
MDFA_OUTLINE int GEN_LOOP_memoized(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    uint8_t seen[GEN_MEMO_SIZE] = {0};
    GEN_LOOP_record ahead[GEN_MEMO_SIZE];
    GEN_LOOP_munch munch;
    GEN_LOOP_begin(&munch, GEN_START);
    GEN_LOOP_recall(&munch, s->memo, s->memo_count, ahead, seen);
    GEN_LOOP_read(&munch, s->next, s->end);
    const mdfa_match match = GEN_LOOP_settle(s, mdfa_matched(munch.rule, s->next + munch.length));
    const size_t length = (size_t)(match.end - s->next);
    if (munch.reach > length + GEN_LOOP_slack) {
        s->memo_count = GEN_LOOP_remember(&munch, s->memo, s->memo_count);
    }
    s->memo_count = GEN_LOOP_advance(s->memo, s->memo_count, s->next, length, seen);
    return GEN_LOOP_give(s, match, start, end);
}
#endif

#if GEN_LANES
MDFA_OUTLINE int GEN_LOOP_directly(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    s->next = mdfa_at((const char *)s->text, s->at);
#else
GEN_LINKAGE GEN_NEXT(GEN_NAME_scanner *s, size_t *start, size_t *end) {
#endif
    if (MDFA_UNLIKELY(s->next == s->end)) {
        *start = *end = (size_t)(s->end - s->text);
        return 0;
    }
#if GEN_MEMO_SIZE
    if (MDFA_UNLIKELY(s->memo_count > 0)) {
        return GEN_LOOP_memoized(s, start, end);
    }
#endif
    const mdfa_match match = GEN_LOOP(GEN_START, s->text, s->next, s->end GEN_AND_NEXT);
#if GEN_MEMO_SIZE
    if (MDFA_UNLIKELY(match.reached - match.end > GEN_LOOP_slack)) {
        return GEN_LOOP_memoized(s, start, end);
    }
#endif
    return GEN_LOOP_give(s, GEN_LOOP_settle(s, match), start, end);
}

#if GEN_LANES
GEN_INT_OWN_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    while (MDFA_UNLIKELY(s->ends == 0)) {
        if ((s->word += 64) >= GEN_LANES_block) {
            return GEN_LOOP_directly(s, start, end);
        }
        s->ends = s->starts[s->word / 64];
    }
    const size_t offset = s->word + mdfa_lowest_bit(s->ends);
    int rule = s->tags[offset - 1] & (GEN_LANES_fresh - 1);
    if (MDFA_UNLIKELY(rule == 0)) {
        /* A token that began with its last byte has nothing to back up to. */
        if (s->tags[offset - 1] == 0 || s->text[s->at] >= 0x80) {
            return GEN_LOOP_directly(s, start, end);
        }
        rule = -1;
    }
    const size_t first = s->at;
    const size_t last = s->block_start + offset;
    s->ends &= s->ends - 1;
    s->at = last;
    *start = first;
    *end = last;
    return rule;
}
#endif

#if GEN_SEEK
MDFA_INLINE void GEN_LOOP_seek(GEN_NAME_scanner *s, mdfa_cursor p) {
#if GEN_MASKS
    s->ends = 0;
#endif
#if GEN_LANES
    s->next = mdfa_at((const char *)s->text, s->at);
    s->at = (size_t)(p - s->text);
    s->word = GEN_LANES_block;
    s->ends = 0;
    if (s->at < s->block_start) {
        s->rest_end = s->block_start;
        s->block_end = 0;
    }
#endif
#if GEN_MEMO_SIZE
    if (MDFA_UNLIKELY(s->memo_count > 0)) {
        uint8_t seen[GEN_MEMO_SIZE] = {0};
        s->memo_count = p < s->next ? 0
                                    : GEN_LOOP_advance(s->memo, s->memo_count, s->next,
                                                       (size_t)(p - s->next), seen);
    }
#endif
    s->next = p;
}
#endif
