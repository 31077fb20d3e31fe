/* Skips characters a vector at a time, checking that each lead byte has its continuation bytes. It
   leaves the rarer leads, which restrict those, and the end of the text to its caller. */
MDFA_INLINE mdfa_cursor GEN_FUNCTION(mdfa_cursor p, mdfa_cursor end) {
#if MDFA_WIDTH
    for (uint64_t stops = 0; !stops && end - p >= MDFA_WIDTH;) {
        const mdfa_vector bytes = mdfa_load(p);
        const uint64_t tails = mdfa_bits(MDFA_WITHIN(bytes, 0x80, 0xBF));
        const uint64_t twos = mdfa_bits(MDFA_WITHIN(bytes, 0xC2, 0xDF));
        const uint64_t threes = mdfa_bits(MDFA_WITHIN(bytes, 0xE1, 0xEF) & ~MDFA_IS(bytes, 0xED));
        const uint64_t expected = (twos | threes) << 1 | threes << 2;
        const uint64_t all = (uint64_t)1 << MDFA_WIDTH;
        stops = ((expected ^ tails) & (all - 1)) |
                (mdfa_bits((mdfa_lanes)bytes) & ~(tails | twos | threes));
#if GEN_STOPS
        stops |= mdfa_bits(GEN_STOPS);
#endif
        const size_t size = mdfa_lowest_bit(stops | all);
        /* Back to the lead, if that is inside a character. */
        const size_t back =
            (size_t)((expected >> size & 1) + (threes << 2 >> size & tails << 1 >> size & 1));
        p += size - back;
    }
#endif
    (void)end;
    return p;
}
