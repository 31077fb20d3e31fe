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
