// For rules that look around. The tagged DFA's own code takes most tokens. The others are read by
// its table if lookahead is bounded, and else by the simulation.
void GEN_NAME_push_init(GEN_NAME_push *s) {
    s->side = MDFA_EDGE;
    s->context = 0;
#if GEN_THREADS
    GEN_THREADS_begin(s);
#else
    s->reach = 0;
#endif
#if GEN_FAILURE_COUNT
    s->failures[0][0] = 0;
#endif
    GEN_PUSH_INIT
}

MDFA_INLINE mdfa_reader GEN_PAUSED_reader(const GEN_NAME_push *s, mdfa_cursor text, size_t len) {
    mdfa_reader reader = mdfa_reader_at(text, text, text + len);
    reader.before = s->side;
    reader.known.context = s->context;
#if GEN_MODES
    reader.first_entry = (size_t)s->modes.mode * GEN_MODE_SIZE;
#endif
    return reader;
}

/* Without a match that is longer than empty, one character goes unmatched. */
MDFA_INLINE int GEN_PAUSED_settle(const mdfa_reader *reader, int rule, size_t length,
                                  size_t *size) {
    if (MDFA_UNLIKELY(rule == 0 || length == 0)) {
        (void)reader;
        *size = GEN_UNMATCHED;
        return -1;
    }
    *size = length;
    return rule;
}

#if GEN_THREADS
MDFA_OUTLINE int GEN_PAUSED_slowly(GEN_NAME_push *s, mdfa_cursor text, size_t len, int last,
                                   size_t *size) {
    mdfa_reader reader = GEN_PAUSED_reader(s, text, len);
    mdfa_pike pike;
    mdfa_memo memo;
    if (!GEN_THREADS_resume(s, &pike, &memo, &reader, last)) {
        return -2;
    }
    const size_t length = pike.rule != 0 ? pike.match[MDFA_END_TAG] : 0;
    const int rule =
        GEN_PAUSED_settle(&reader, mdfa_memo_learn(&pike, &memo, &reader, 0), length, size);
    GEN_THREADS_pass(s, &pike, &memo, &reader, *size, *size);
    return rule;
}
#else
MDFA_OUTLINE int GEN_PAUSED_slowly(GEN_NAME_push *s, mdfa_cursor text, size_t len, int last,
                                   size_t *size) {
    mdfa_reader reader = GEN_PAUSED_reader(s, text, len);
    GEN_TAGGED_munch munch;
    munch.registers = s->registers;
    munch.spans = s->spans;
#if GEN_FAILURE_COUNT
    const size_t first = GEN_TAGGED_first(&reader);
    munch.ahead = s->failures[1];
#endif
    if (s->reach > 0) {
        munch.state = (size_t)s->state;
        munch.rule = s->rule;
        reader.p += s->reach;
    } else {
        GEN_TAGGED_begin(&munch, &reader);
#if GEN_FAILURE_COUNT
        GEN_TAGGED_copy(munch.ahead, s->failures[0]);
#endif
    }
    GEN_TAGGED_read(&munch, &reader, last);
    s->state = (uint32_t)munch.state;
    s->rule = munch.rule;
    s->reach = munch.state != 0 ? len : 0;
    if (munch.state != 0) {
        return -2;
    }
    const int rule = GEN_PAUSED_settle(&reader, s->rule, s->rule != 0 ? s->spans[1] : 0, size);
#if GEN_FAILURE_COUNT
    GEN_TAGGED_pass(s->failures[0], reader.p - (text + *size) > GEN_SLACK ? first : 0, text,
                    text + *size);
#endif
    return rule;
}
#endif

/* Gives -2 unless the token is certain, and was not read far past. */
MDFA_INLINE int GEN_PAUSED_at_once(const GEN_NAME_push *s, mdfa_reader *reader, int last,
                                   size_t *size) {
    size_t spans[2] = {0, 0};
    const int rule = GEN_IS_IDLE ? GEN_TAGGED(reader, spans) : -1;
    if (MDFA_UNLIKELY(rule < 0 || (reader->end - reader->p <= GEN_SIGHT && !last))) {
        return -2;
    }
#if GEN_SLACK
    if (MDFA_UNLIKELY((size_t)(reader->p - reader->text) > spans[1] + GEN_SLACK)) {
        return -2;
    }
#endif
    return GEN_PAUSED_settle(reader, rule, spans[1], size);
}

GEN_LINKAGE GEN_NEXT(GEN_NAME_push *s, const char *text, size_t len, int last, size_t *size) {
    const mdfa_cursor bytes = (mdfa_cursor)text;
    *size = 0;
#if GEN_CHARACTERS
    len = last ? len : mdfa_whole_characters(bytes, len);
#endif
    if (len == 0) {
        return last ? 0 : -2;
    }
    mdfa_reader reader = GEN_PAUSED_reader(s, bytes, len);
    int rule = GEN_PAUSED_at_once(s, &reader, last, size);
    if (MDFA_UNLIKELY(rule == -2) && (rule = GEN_PAUSED_slowly(s, bytes, len, last, size)) == -2) {
        return rule;
    }
#if GEN_CONTEXTS
    s->context = mdfa_context_at(&GEN_TAGGED_contexts, GEN_DECODER, &reader.known, bytes + *size);
#endif
    s->side = mdfa_side(bytes[*size - 1]);
    return rule;
}
