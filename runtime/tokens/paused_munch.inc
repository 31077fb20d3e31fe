// A scan of munch.inc that can wait for more text, for `push` and `find`. All that it needs is in
// the caller's struct.
MDFA_INLINE void GEN_PAUSED_begin(GEN_KEEPER *s) {
    s->reach = 0;
#if GEN_HAS_MEMO
    s->memo_count = 0;
    for (size_t i = 0; i < GEN_MEMO_SIZE; i++) {
        s->seen[i] = 0;
    }
#endif
}

/* Reads on from where the scan paused, and returns whether the match is certain. */
MDFA_INLINE int GEN_PAUSED_resume(GEN_KEEPER *s, unsigned start, mdfa_cursor text, size_t len,
                                  int last) {
    size_t reach = s->reach;
    uint32_t state = reach > 0 ? s->state : GEN_LOOP_start(start);
    if (reach == 0) {
        s->rule = 0;
        s->length = 0;
#if GEN_HAS_MEMO
        for (size_t i = 0; i < s->memo_count; i++) {
            s->ahead[i] = s->memo[i];
        }
#endif
    }
    while (state != 0 && (reach != len || last || !GEN_LEADS_ON)) {
        const int rule = GEN_LOOP_verdict(state, mdfa_side_after(text + reach, text + len));
        if (rule != 0) {
            s->rule = rule;
            s->length = reach;
        }
        if (reach == len) {
            state = 0;
            break;
        }
        const unsigned c = text[reach++];
        state = GEN_LOOP_step(state, c);
#if GEN_HAS_MEMO
        for (size_t i = 0; i < s->memo_count; i++) {
            s->ahead[i].state = (GEN_STATE_TYPE)GEN_LOOP_step(s->ahead[i].state, c);
            state = s->ahead[i].state == state ? 0 : state;
        }
        /* Steps from one state need not wait for each other. */
        while (s->memo_count == 0 && state != 0 && reach != len &&
               GEN_LOOP_step(state, text[reach]) == state &&
               GEN_LOOP_verdict(state, mdfa_side(text[reach])) == 0) {
            reach++;
        }
#endif
    }
    s->state = state;
    s->reach = reach;
    return state == 0;
}

/* After that: the next scan begins so many bytes further on. */
MDFA_INLINE void GEN_PAUSED_pass(GEN_KEEPER *s, unsigned start, mdfa_cursor text, size_t size) {
#if GEN_HAS_MEMO
    if (s->reach > size + GEN_LOOP_slack && s->memo_count < GEN_MEMO_SIZE) {
        s->memo[s->memo_count++].state = (GEN_STATE_TYPE)GEN_LOOP_start(start);
    }
    s->memo_count = GEN_LOOP_advance(s->memo, s->memo_count, text, size, s->seen GEN_PASS_DFA);
#else
    (void)start, (void)text, (void)size;
#endif
    s->reach = 0;
}
