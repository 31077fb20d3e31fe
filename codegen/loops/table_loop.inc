// The loops of codegen/loops/loop.h, over a table.
#if !GEN_LAST_MATCH
#if GEN_WHOLE
static int GEN_LOOP(mdfa_cursor p, mdfa_cursor end) {
    uint32_t state = GEN_LOOP_start(0);
#else
static uint32_t GEN_LOOP(uint32_t state, mdfa_cursor p, mdfa_cursor end) {
#endif
#if GEN_STRIDE
    for (; end - p >= GEN_STRIDE && state != 0; p += GEN_STRIDE) {
        state = GEN_LOOP_stride(state, p);
    }
#endif
    while (p != end && state != 0) {
        state = GEN_LOOP_step(state, *p++);
    }
#if GEN_WHOLE
    return GEN_LOOP_verdict(state, 0) != 0;
#else
    return state;
#endif
}
#else
MDFA_INLINE mdfa_match GEN_LOOP(unsigned start, mdfa_cursor text, mdfa_cursor p, mdfa_cursor end) {
    mdfa_match last = mdfa_matched(0, p);
#if GEN_PREFILTER
    mdfa_cursor resume = p;
#endif
    uint32_t state = GEN_LOOP_start(start);
    (void)text;
    while (state != 0) {
        const int rule = GEN_LOOP_verdict(state, GEN_SIDE);
        if (rule != 0) {
            last = mdfa_matched(rule, p);
        }
#if GEN_PREFILTER
        if (MDFA_UNLIKELY(p >= resume) && state <= GEN_LAST_IDLE) {
            p = GEN_SKIP;
        }
#endif
        if (p == end) {
            break;
        }
#if GEN_BACKWARD
        state = GEN_LOOP_step(state, *--p);
#else
        state = GEN_LOOP_step(state, *p++);
#endif
    }
    return mdfa_stopped(last, p);
}
#endif
