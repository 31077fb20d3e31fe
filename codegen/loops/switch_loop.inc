// The frame around a direct-coded loop.
#if GEN_WHOLE
static int GEN_LOOP(mdfa_cursor text, mdfa_cursor end) {
    mdfa_cursor p = text;
#else
#if GEN_RESUME
static uint32_t GEN_LOOP(uint32_t start, mdfa_cursor text, mdfa_cursor end) {
    mdfa_cursor p = text;
#else
GEN_INLINE mdfa_match GEN_LOOP(unsigned start, mdfa_cursor text, mdfa_cursor p,
                               mdfa_cursor end GEN_AND_NEXT) {
    mdfa_match last = mdfa_matched(0, p);
#endif
#endif
#if GEN_PREFILTER
    mdfa_cursor resume = p;
#endif
#if GEN_RETURNS
    uint32_t state = 0;
    int rule = 0;
#endif
#if GEN_READS
    unsigned c;
#endif
#if GEN_PREFILTER
    (void)resume;
#endif
#if GEN_LAST_MATCH
    (void)start, (void)text, (void)end, (void)last;
#endif
#if GEN_RESTARTS
    (void)next;
#endif
#if GEN_DEAD
    (void)p, (void)end;
#if GEN_RESUME
    (void)start;
#endif
#endif
    GEN_STATES
#if GEN_RETURNS
/* The rarer states run on the table. */
cold_step:
    state = GEN_LOOP_step(state, p[-1]);
    if (!((GEN_LOOP_leaves_table[state / 8] >> state % 8) & 1)) {
        goto cold;
    }
    switch (state) {
        GEN_RETURNS
    default:
        goto back_up;
    }
cold:
    rule = GEN_LOOP_verdict(state, GEN_SIDE);
#if GEN_LAST_MATCH
    last.end = rule != 0 ? p : last.end;
    last.rule = rule != 0 ? rule : last.rule;
#endif
    if (p == end) {
        return GEN_AT_END;
    }
    p++;
    goto cold_step;
#endif
#if GEN_BACKS_UP
back_up:
#if GEN_WHOLE
    return 0;
#else
#if GEN_SLACK
    last.rule = p - last.end > GEN_SLACK ? 0 : last.rule;
#endif
    return last;
#endif
#endif
}
