/* Skips the text in which no match starts; with `keeps_context`, all but its last byte. It has
   nothing more to say before `resume`. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER(mdfa_cursor text, mdfa_cursor p, mdfa_cursor end,
                                      mdfa_cursor *resume, int keeps_context GEN_AND_FINDER) {
    mdfa_cursor start = GEN_PREFILTER_find(text, p, end GEN_PASS_FINDER);
    if (start == end) {
        return *resume = end;
    }
    *resume = start + 1;
#if GEN_BACKS_UP
#if GEN_IS_BOUNDED
    for (ptrdiff_t left = GEN_MAX_APPROACH;
         start != p && (GEN_APPROACHES) && (left -= (GEN_COUNTS) != 0) >= 0;) {
#else
    while (start != p && (GEN_APPROACHES)) {
#endif
        start--;
    }
#endif
    return keeps_context && start != p ? start - 1 : start;
}
