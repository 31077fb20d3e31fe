// The frame around a direct-coded loop.
#if GEN_WHOLE
static int GEN_LOOP(mdfa_cursor text, mdfa_cursor end) {
    mdfa_cursor p = text;
#else
#if GEN_RESUME
static uint32_t GEN_LOOP(uint32_t start, mdfa_cursor text, mdfa_cursor end) {
    mdfa_cursor p = text;
#else
MDFA_INLINE mdfa_match GEN_LOOP(unsigned start, mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
    mdfa_match last = mdfa_matched(0, p);
#endif
#endif
#if GEN_PREFILTER
    mdfa_guide guide = {p, 0};
    (void)guide;
#endif
#if GEN_READS
    unsigned c;
#endif
#if GEN_LAST_MATCH
    (void)start, (void)text, (void)end, (void)last;
#endif
#if GEN_DEAD
    (void)p, (void)end;
#if GEN_RESUME
    (void)start;
#endif
#endif
    GEN_STATES
}
