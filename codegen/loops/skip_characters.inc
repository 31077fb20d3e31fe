/* Skips characters a vector at a time, checking that each lead byte has its continuation bytes. It
   leaves to its caller the rarer leads, which restrict those; plain ASCII; and the text's end. */
MDFA_INLINE mdfa_cursor GEN_FUNCTION(mdfa_cursor p, mdfa_cursor end) {
#if MDFA_WIDTH
    uint64_t expected = 0; /* the places from p on that must continue a character */
    for (; end - p >= MDFA_WIDTH; p += MDFA_WIDTH, expected >>= MDFA_WIDTH) {
        const mdfa_vector bytes = mdfa_load(p);
        const uint64_t high = mdfa_bits((mdfa_lanes)bytes);
        const uint64_t tails = mdfa_bits(MDFA_WITHIN(bytes, 0x80, 0xBF));
        const uint64_t twos = mdfa_bits(MDFA_WITHIN(bytes, 0xC2, 0xDF));
        const uint64_t threes = mdfa_bits(MDFA_WITHIN(bytes, 0xE1, 0xEF) & ~MDFA_IS(bytes, 0xED));
        expected |= (twos | threes) << 1 | threes << 2;
        uint64_t stops = ((expected ^ tails) & (((uint64_t)1 << MDFA_WIDTH) - 1)) |
                         (high & ~(tails | twos | threes)) | (high == 0);
#if GEN_STOPS
        stops |= mdfa_bits(GEN_STOPS);
#endif
        if (stops) {
            p += mdfa_lowest_bit(stops);
            expected >>= mdfa_lowest_bit(stops);
            break;
        }
    }
    while ((expected & 1) && *--p < 0xC0) {
        /* back to the lead */
    }
#endif
    (void)end;
    return p;
}
