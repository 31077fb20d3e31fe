// Reading a transition table.

MDFA_INLINE uint32_t GEN_TABLE_start(unsigned start) {
    return GEN_TABLE_starts[start];
}

MDFA_INLINE uint32_t GEN_TABLE_step(uint32_t state, unsigned c) {
#if GEN_PACKED
    const size_t place = (size_t)GEN_TABLE_bases[state] + GEN_TABLE_classes[c];
#if GEN_SHAPED
    const uint32_t kind =
        GEN_TABLE_shapes[(size_t)GEN_TABLE_shape_of[state] * GEN_WIDTH + GEN_TABLE_classes[c]];
    const uint32_t favourite = GEN_TABLE_favourites[state];
    const uint32_t own = GEN_TABLE_next[place];
    const uint32_t usual = kind == 1 ? favourite : kind / 2;
    return GEN_TABLE_checks[place] == GEN_TABLE_classes[c] ? own : usual;
#else
    return GEN_TABLE_checks[place] == GEN_TABLE_classes[c] ? GEN_TABLE_next[place] : 0U;
#endif
#else
    // The column does not depend on the state, so a step waits for one load only.
    return (GEN_TABLE_next + GEN_TABLE_columns[c])[state];
#endif
}

MDFA_INLINE int GEN_TABLE_verdict(uint32_t state, unsigned side) {
#if GEN_LOOKS_AHEAD
    return (int)GEN_TABLE_verdicts[state * 5 + side];
#else
    (void)side;
    return (int)GEN_TABLE_verdicts[state];
#endif
}
