// Skips a run of the bytes of one set.
#if GEN_STOPS
#if MDFA_WIDTH
MDFA_INLINE uint64_t GEN_FUNCTION_stops(mdfa_cursor p) {
    const mdfa_vector bytes = mdfa_load(p);
    return mdfa_mask(GEN_STOPS);
}
#endif
#endif

#if GEN_IS_CALLED
MDFA_OUTLINE mdfa_cursor GEN_FUNCTION_rest(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
#else
MDFA_INLINE mdfa_cursor GEN_FUNCTION(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
#endif
#if GEN_STOPS
#if MDFA_WIDTH
#if GEN_IS_OFTEN_EMPTY
    /* A run is often over already, and a branch lets the processor go on without waiting. */
    if (p == end || !(GEN_STAYS)) {
        return p;
    }
#endif
    for (; end - p >= MDFA_WIDTH; p += MDFA_WIDTH) {
        const uint64_t stops = GEN_FUNCTION_stops(p);
        if (stops) {
            return p + mdfa_first(stops);
        }
    }
#if GEN_OVERLAPS
    if (end - text >= MDFA_WIDTH && p != end) {
        /* The last vector overlaps bytes that are already behind. */
        const int behind = MDFA_WIDTH - (int)(end - p);
        const uint64_t stops = GEN_FUNCTION_stops(end - MDFA_WIDTH) >> (behind * MDFA_LANE_BITS);
        return stops ? p + mdfa_first(stops) : end;
    }
#endif
#endif
#endif
    (void)text;
    while (p != end && (GEN_STAYS)) {
        p++;
    }
    return p;
}

#if GEN_IS_CALLED
MDFA_INLINE mdfa_cursor GEN_FUNCTION(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
    return p != end && (GEN_STAYS) ? GEN_FUNCTION_rest(text, p + 1, end) : p;
}
#endif
