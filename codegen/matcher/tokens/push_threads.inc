// For rules that look around: the simulation of runtime/thread_memo.inc, paused between pieces.
void GEN_NAME_push_init(GEN_NAME_push *s) {
    s->side = MDFA_EDGE;
    s->context = 0;
    s->stamp = MDFA_NONE;
    s->reach = s->positions[0] = s->counts[0] = 0;
    GEN_PUSH_INIT
}

/* The threads and outcomes are in the scanner. Its two halves of each change places at every step,
   so it records which is current. */
MDFA_INLINE void GEN_THREADS_restore(GEN_NAME_push *s, mdfa_pike *pike, mdfa_memo *memo) {
    mdfa_pike_prepare(pike, &GEN_THREADS_program, GEN_WINDOW, GEN_WIDTH, s->numbers, s->registers);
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

MDFA_INLINE void GEN_THREADS_pause(GEN_NAME_push *s, const mdfa_pike *pike, const mdfa_memo *memo) {
    s->halves[0] = memo->now.items == s->outcomes[1];
    s->halves[1] = pike->now.registers != s->registers;
    s->thread_count = pike->now.count;
    s->rule = pike->rule;
    s->stamp = pike->stamp;
    s->positions[1] = memo->now.position;
    s->counts[1] = memo->now.count;
}

/* Whether what comes next can matter to some thread. */
MDFA_INLINE int GEN_THREADS_wait(const mdfa_pike *pike) {
    int waits = 0;
    for (size_t i = 0; i < pike->now.count; i++) {
        const size_t state = (size_t)pike->now.states[i];
        waits |= GEN_THREADS_leads_on[state / 8] >> state % 8 & 1;
    }
    return waits;
}

#if GEN_CHARACTERS
/* Leaves out a character whose end is still to come. */
MDFA_INLINE size_t GEN_THREADS_whole(mdfa_cursor text, size_t len) {
    for (size_t back = 1; back <= 3 && back <= len && text[len - back] >= 0x80; back++) {
        const unsigned lead = text[len - back];
        if (lead >= 0xC0) {
            return back < 2U + (lead >= 0xE0) + (lead >= 0xF0) ? len - back : len;
        }
    }
    return len;
}
#endif

GEN_LINKAGE GEN_NEXT(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    *size = 0;
#if GEN_CHARACTERS
    len = last ? len : GEN_THREADS_whole(mdfa_at(text, 0), len);
#endif
    if (len == 0) {
        return last ? 0 : -2;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    mdfa_pike pike;
    mdfa_memo memo;
    reader.before = s->side;
    reader.known.context = s->context;
#if GEN_MODES
    reader.first_entry = (size_t)s->modes.mode * GEN_MODE_SIZE;
#endif
    GEN_THREADS_restore(s, &pike, &memo);
    if (s->reach == 0) {
        mdfa_memo_begin(&pike, &memo, &reader, 0);
    }
    reader.p += s->reach;
    do {
        if (reader.p == reader.end && !last && GEN_THREADS_wait(&pike)) {
            s->reach = len;
            GEN_THREADS_pause(s, &pike, &memo);
            return -2;
        }
        mdfa_memo_step(&pike, &memo, &reader);
    } while (pike.symbol < 256 && pike.now.count > 0);
    const size_t length = pike.rule != 0 ? pike.match[MDFA_END_TAG] : 0;
    const int rule = mdfa_memo_learn(&pike, &memo, &reader, 0);
#if GEN_CHARACTERS
    *size = length > 0 ? length : mdfa_character_size(reader.text, reader.end);
#else
    *size = length > 0 ? length : 1;
#endif
    /* The text of this token will be gone, so all that depends on it is brought past it now. */
    mdfa_memo_begin(&pike, &memo, &reader, *size);
    mdfa_outcomes_copy(&memo.kept, &memo.now);
    s->positions[0] = memo.kept.position - *size;
    s->counts[0] = memo.kept.count;
    s->context = reader.known.context;
    s->side = mdfa_side(reader.text[*size - 1]);
    s->stamp = pike.stamp;
    s->reach = 0;
    return length > 0 ? rule : -1;
}
