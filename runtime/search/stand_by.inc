// One careful attempt at the finder's position, which then moves past the match, or on by one. Each
// gives the rule, 0 for no match, or -2 if it has paused.
#if GEN_BY_DFA
MDFA_INLINE int GEN_FINDER_by_dfa(GEN_KEEPER *f, const char *text, int last, size_t *spans) {
    const size_t start = f->position;
    const size_t left = f->end - start;
    const mdfa_cursor p = mdfa_at(text, start);
    const unsigned side = GEN_SIDE_BEFORE;
    if (!GEN_PAUSED_resume(f, side, p, left, last)) {
        return -2;
    }
    const int rule = f->rule;
    spans[0] = start;
    spans[1] = start + f->length;
    GEN_FINDER_move(f, text, start + f->length + (f->length == 0), rule != 0);
    GEN_PAUSED_pass(f, side, p, left > 0 ? f->position - start : 0);
    return rule;
}

#if GEN_HAS_MEMO
MDFA_ALWAYS_INLINE int GEN_FINDER_remembers_one(const GEN_KEEPER *f) {
    return f->position < f->careful_until && f->memo_count == 1 && f->reach == 0 && GEN_MAY_HURRY;
}

/* Mostly one scan is remembered, and the others are short. This makes such attempts in registers,
   up to a match that is not empty. It gives 0 at the first of another kind. */
MDFA_ALWAYS_INLINE int GEN_FINDER_beside_one(GEN_KEEPER *s, const char *text, size_t *spans) {
    const mdfa_cursor end = mdfa_at(text, s->end);
    mdfa_cursor p = mdfa_at(text, s->position);
    uint32_t remembered = s->memo[0].state;
    int rule = 0;
    while (rule == 0 && remembered != 0 && p != end) {
        uint32_t state = GEN_LOOP_start(GEN_SIDE_BEFORE);
        if (state == 0 || GEN_LOOP_verdict(state, mdfa_side(*p)) != 0) {
            break;
        }
        uint32_t ahead = GEN_LOOP_step(remembered, *p);
        uint32_t past = ahead; /* where it is after this attempt */
        const size_t most = end - p < GEN_LOOP_slack ? (size_t)(end - p) : (size_t)GEN_LOOP_slack;
        size_t length = 1;
        size_t reach = 1;
        for (state = GEN_LOOP_step(state, *p); state != 0 && state != ahead && reach < most;
             reach++) {
            const int verdict = GEN_LOOP_verdict(state, mdfa_side(p[reach]));
            if (MDFA_UNLIKELY(verdict !=
                              0)) { /* a branch, so that the next attempt need not wait */
                rule = verdict;
                length = reach;
                past = ahead;
            }
            ahead = GEN_LOOP_step(ahead, p[reach]);
            state = GEN_LOOP_step(state, p[reach]);
        }
        if (reach == most) {
            rule = 0;
            break;
        }
        spans[0] = (size_t)(p - mdfa_at(text, 0));
        spans[1] = spans[0] + length;
        p += length;
        remembered = past;
    }
    s->position = (size_t)(p - mdfa_at(text, 0));
    s->memo[0].state = (GEN_STATE_TYPE)remembered;
    s->careful_until = s->careful_until > s->position ? s->careful_until : s->position + 1;
    return rule;
}
#endif
#endif

#if GEN_BY_THREADS
/* Threads note their positions from `base`, which stays on its byte when text is released. */
MDFA_INLINE int GEN_FINDER_by_threads(GEN_KEEPER *f, const char *text, int last, size_t *spans) {
    const size_t base = GEN_FINDER_spent(f);
    const size_t start = f->position - base;
    mdfa_reader reader = GEN_FINDER_reader(f, text, base);
    mdfa_pike pike;
    mdfa_memo memo;
    if (!GEN_THREADS_resume(f, &pike, &memo, &reader, last)) {
        return -2;
    }
    while (pike.rule != 0 && mdfa_pike_report(&pike, spans)) {
        mdfa_memo_scan(&pike, &memo, &reader, start, MDFA_NIL);
    }
    if (pike.rule != 0 && base + spans[0] == f->end && !last) {
        f->stamp = pike.stamp; /* as after a\K: the next search would begin past the text */
        f->reach = 0;
        return -2;
    }
    const int rule = mdfa_memo_learn(&pike, &memo, &reader, start);
    for (size_t i = 0; rule != 0 && i < pike.program->slot_count; i++) {
        spans[i] += spans[i] != MDFA_NIL ? base : 0;
    }
    GEN_FINDER_move(f, text, rule != 0 ? spans[1] + (spans[0] == spans[1]) : f->position + 1,
                    rule != 0);
    if (f->position <= f->end) {
        GEN_THREADS_pass(f, &pike, &memo, &reader, f->position - base, GEN_FINDER_spent(f) - base);
    }
    return rule;
}
#endif
