// A scan of thread_memo.inc that can wait for more text, for `push` and `find`. All that it needs
// is in the caller's struct, which has no pointer, and so may be copied.
MDFA_INLINE void GEN_THREADS_begin(GEN_KEEPER *s) {
    s->stamp = MDFA_NONE;
    s->reach = s->positions[0] = s->counts[0] = 0;
}

/* The two halves of the threads and of the outcomes change places at every step, so the struct
   records which is current. */
MDFA_INLINE void GEN_THREADS_restore(GEN_KEEPER *s, mdfa_pike *pike, mdfa_memo *memo) {
    mdfa_pike_prepare(pike, GEN_PROGRAM, GEN_WINDOW, GEN_WIDTH, s->numbers, s->registers);
    const size_t half = s->reach > 0 ? s->halves[0] : 0;
    const mdfa_memo saved = {{s->positions[0], s->counts[0], s->outcomes[2]},
                             {0, 0, s->outcomes[half]},
                             s->outcomes[1 - half]};
    *memo = saved;
    pike->stamp = s->stamp;
    if (s->reach > 0) {
        const mdfa_threads first = pike->now;
        pike->now = s->halves[1] ? pike->next : first;
        pike->next = s->halves[1] ? first : pike->next;
        pike->now.count = s->thread_count;
        pike->rule = s->rule;
        memo->now.position = s->positions[1];
        memo->now.count = s->counts[1];
    }
}

MDFA_INLINE void GEN_THREADS_save(GEN_KEEPER *s, const mdfa_pike *pike, const mdfa_memo *memo) {
    s->halves[0] = memo->now.items == s->outcomes[1];
    s->halves[1] = pike->now.registers != s->registers;
    s->thread_count = pike->now.count;
    s->rule = pike->rule;
    s->stamp = pike->stamp;
    s->positions[1] = memo->now.position;
    s->counts[1] = memo->now.count;
}

/* Whether what comes next can matter to some thread. */
MDFA_INLINE int GEN_THREADS_waits(const GEN_KEEPER *s, const mdfa_pike *pike) {
    int waits = 0;
    (void)s;
    for (size_t i = 0; i < pike->now.count; i++) {
        const size_t state = (size_t)pike->now.states[i];
        waits |= GEN_THREAD_LEADS_ON;
    }
    return waits;
}

/* Begins a scan at the reader, or reads on from where it paused. Returns whether the match is
   certain. The reader's text must begin at the same byte as then. */
MDFA_INLINE int GEN_THREADS_resume(GEN_KEEPER *s, mdfa_pike *pike, mdfa_memo *memo,
                                   mdfa_reader *reader, int last) {
    GEN_THREADS_restore(s, pike, memo);
    pike->text = reader->text;
    if (s->reach == 0) {
        mdfa_memo_begin(pike, memo, reader, (size_t)(reader->p - reader->text));
    } else {
        reader->p = reader->text + s->reach;
    }
    do {
        if (reader->p == reader->end && !last && GEN_THREADS_waits(s, pike)) {
            s->reach = (size_t)(reader->end - reader->text);
            GEN_THREADS_save(s, pike, memo);
            return 0;
        }
        mdfa_memo_step(pike, memo, reader);
    } while (pike->symbol < 256 && pike->now.count > 0);
    return 1;
}

/* After mdfa_memo_learn: the next scan begins at `next`, in a text that lacks the first `gone`
   bytes. All that depends on those is brought past them now. */
MDFA_INLINE void GEN_THREADS_pass(GEN_KEEPER *s, mdfa_pike *pike, mdfa_memo *memo,
                                  mdfa_reader *reader, size_t next, size_t gone) {
    mdfa_memo_begin(pike, memo, reader, next);
    mdfa_outcomes_copy(&memo->kept, &memo->now);
    s->positions[0] = memo->kept.position - gone;
    s->counts[0] = memo->kept.count;
    s->stamp = pike->stamp;
    s->reach = 0;
}
