// masks.h has the idea.
#if MDFA_WIDTH
/* Cuts 64 bytes into runs of word bytes, runs of blanks and single bytes, with a bit for each start
   and each end. Most such pieces are tokens. */
MDFA_INLINE void GEN_MASKS_cut(GEN_NAME_scanner *s) {
    uint64_t words = 0;
    uint64_t blanks = 0;
    for (int at = 0; at < 64; at += MDFA_WIDTH) {
        const mdfa_vector bytes = mdfa_load(s->next + at);
        words |= mdfa_bits(GEN_IS_WORD) << at;
        blanks |= mdfa_bits(GEN_IS_BLANK) << at;
    }
    s->block = s->next;
    s->starts = ~((words & words << 1) | (blanks & blanks << 1));
    s->ends = s->starts & ~(uint64_t)1;
#if GEN_SKIPS_BLANKS
    s->starts &= ~blanks;
    s->ends &= ~(blanks << 1);
#endif
}

/* One token by the DFA. The pieces after it still serve, unless it ends inside one. */
MDFA_OUTLINE int GEN_MASKS_directly(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    const int rule = GEN_MASKS_scan(s, start, end);
    const size_t done = (size_t)(s->next - s->block);
    const uint64_t later = done < 64 ? ~(uint64_t)0 << done : 0;
    s->starts &= later;
    s->ends &= later << 1;
    s->ends = (s->ends & (s->starts ^ (s->starts - 1))) != 0 ? 0 : s->ends;
#if GEN_MEMO_SIZE
    s->ends = s->memo_count > 0 ? 0 : s->ends;
#endif
    return rule;
}

GEN_INT_OWN_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
#if GEN_MODES
    if (s->modes.mode != 0) {
        return GEN_MASKS_directly(s, start, end);
    }
#endif
    if (MDFA_UNLIKELY(s->ends == 0)) {
#if GEN_MEMO_SIZE
        if (s->end - s->next >= 64 + 8 && s->memo_count == 0) {
#else
        if (s->end - s->next >= 64 + 8) {
#endif
            GEN_MASKS_cut(s);
        }
        if (s->ends == 0) {
            return GEN_MASKS_directly(s, start, end);
        }
    }
    const mdfa_cursor first = s->block + mdfa_lowest_bit(s->starts);
    const mdfa_cursor after = s->block + mdfa_lowest_bit(s->ends);
    /* Every piece is looked up as a keyword, since a branch would cost more. */
    uint64_t key;
    __builtin_memcpy(&key, first, sizeof key);
#if GEN_FOLDS
    key |= 0x2020202020202020U;
#endif
    key &= GEN_MASKS_sizes[after - first];
    const size_t slot = GEN_MASKS_slots[key * GEN_FACTOR >> GEN_SHIFT];
    const uint32_t piece =
        GEN_MASKS_firsts[*first] ^ GEN_MASKS_changes[slot * (GEN_MASKS_keys[slot] == key)];
    if (MDFA_UNLIKELY(piece & GEN_MASKS_afters[*after])) { /* the token may go on */
        return GEN_MASKS_directly(s, start, end);
    }
    s->starts &= s->starts - 1;
    s->ends &= s->ends - 1;
    s->next = after;
    *start = (size_t)(first - s->text);
    *end = (size_t)(after - s->text);
    return (int)(piece & GEN_RULE_MASK);
}
#else
GEN_INT_OWN_scan(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    return GEN_MASKS_scan(s, start, end);
}
#endif
