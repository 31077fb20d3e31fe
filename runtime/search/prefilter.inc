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
    const mdfa_cursor floor =
        (size_t)(start - p) > GEN_LONGEST_APPROACH ? start - GEN_LONGEST_APPROACH : p;
    uint32_t state = 1;
    for (mdfa_cursor at = start; at != floor;) {
        unsigned symbol = *--at;
        if ((state = GEN_OPEN_STEP) == 0) {
            break;
        }
        /* Steps from one state need not wait for each other. */
        while (at != floor && (symbol = at[-1], GEN_OPEN_STEP) == state) {
            at--;
        }
        start = GEN_IS_OPEN ? at : start;
    }
#endif
    return keeps_context && start != p ? start - 1 : start;
}
