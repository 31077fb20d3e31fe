// Sixteen bytes of a token, with zeros past its end, equal those of a keyword only if it is that.

/* The rule of the name at p, which may be a keyword. Sixteen bytes can be read there. */
MDFA_ALWAYS_INLINE int GEN_KEYWORD_look_up(int rule, unsigned start, mdfa_cursor p, size_t size) {
    static const unsigned char ones[32] = {255, 255, 255, 255, 255, 255, 255, 255,
                                           255, 255, 255, 255, 255, 255, 255, 255};
    const mdfa_cursor mask = ones + 16 - (size < 16 ? size : 16);
    const uint64_t low = mdfa_word_8(p) & mdfa_word_8(mask);
    const uint64_t high = mdfa_word_8(p + 8) & mdfa_word_8(mask + 8);
#if GEN_IGNORES_CASE
    const uint64_t cases = ~(uint64_t)0 / 255 * 0x20;
    const uint64_t hash = (low | (cases & mdfa_word_8(mask))) * (GEN_LOW_MULTIPLIER) +
                          (high | (cases & mdfa_word_8(mask + 8))) * (GEN_HIGH_MULTIPLIER);
#else
    const uint64_t hash = low * (GEN_LOW_MULTIPLIER) + high * (GEN_HIGH_MULTIPLIER);
#endif
    const size_t slot = GEN_KEYWORD_shifts[hash >> GEN_ROW_SHIFT] +
                        (size_t)((hash >> GEN_COLUMN_SHIFT) % GEN_COLUMN_COUNT);
    const uint64_t first = mdfa_word_8((mdfa_cursor)GEN_KEYWORD_words[slot]);
    const uint64_t second = mdfa_word_8((mdfa_cursor)GEN_KEYWORD_words[slot] + 8);
#if GEN_IGNORES_CASE
    /* Of a keyword's bytes, only the letters have both 0x20 and 0x40. */
    const uint64_t differences = ((low | (first & first >> 1 & cases)) ^ first) |
                                 ((high | (second & second >> 1 & cases)) ^ second);
#else
    const uint64_t differences = (low ^ first) | (high ^ second);
#endif
#if GEN_BY_START
    const int own = (int)GEN_KEYWORD_rules[GEN_KEYWORD_offsets[start] + slot];
#else
    const int own = (int)GEN_KEYWORD_rules[slot];
    (void)start;
#endif
    return differences == 0 && own != 0 ? own : rule;
}

MDFA_OUTLINE int GEN_KEYWORD_near_end(int rule, unsigned start, mdfa_cursor p, size_t size) {
    unsigned char copy[16] = {0};
    size_t i;
    for (i = 0; i < size; i++) {
        copy[i] = p[i];
    }
    return GEN_KEYWORD_look_up(rule, start, copy, size);
}

/* The automaton takes keywords for names. This gives a token its true rule. */
MDFA_ALWAYS_INLINE int GEN_KEYWORD(int rule, unsigned start, mdfa_cursor p, size_t size,
                                   mdfa_cursor end) {
    if (!(GEN_IS_NAME)) {
        return rule;
    }
    return MDFA_UNLIKELY(end - p < 16) ? GEN_KEYWORD_near_end(rule, start, p, size)
                                       : GEN_KEYWORD_look_up(rule, start, p, size);
}
