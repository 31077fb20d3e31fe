/* Skips the text in which no match starts. It has nothing more to say before *resume. */
MDFA_INLINE mdfa_cursor GEN_PREFILTER(mdfa_cursor p, mdfa_cursor end, mdfa_cursor *resume) {
    mdfa_cursor start = GEN_PREFILTER_find(p, end);
    if (start == end) {
        return *resume = end;
    }
    *resume = start + 1;
#if GEN_APPROACHES
#if GEN_MAX_APPROACH
    const mdfa_cursor earliest = start - p > GEN_MAX_APPROACH ? start - GEN_MAX_APPROACH : p;
#else
    const mdfa_cursor earliest = p;
#endif
    while (start != earliest && (GEN_APPROACHES)) {
        start--;
    }
#endif
#if GEN_KEEPS_CONTEXT
    return start != p ? start - 1 : p; /* the automaton must see the byte before a match */
#else
    return start;
#endif
}
