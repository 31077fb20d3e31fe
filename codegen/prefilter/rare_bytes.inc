/* The first place from p on where the bytes that every match contains may stand, or end. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER_find(mdfa_cursor p, mdfa_cursor end) {
#if MDFA_WIDTH
    for (; end - p >= MDFA_WIDTH + GEN_REACH; p += MDFA_WIDTH) {
        GEN_LOADS
        const uint64_t found = mdfa_mask(GEN_VECTOR_TEST);
        if (found) {
            return p + mdfa_first(found);
        }
    }
#endif
    for (; end - p > GEN_REACH; p++) {
        if (GEN_BYTE_TEST) {
            return p;
        }
    }
    return end;
}
