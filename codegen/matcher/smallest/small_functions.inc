// The public functions over one machine. GEN_FOR_... says which.
#if GEN_FOR_MATCH
int GEN_NAME_match(const char *text, size_t len) {
#if GEN_DIRECT
    size_t at = 0;
    unsigned c;
    (void)text, (void)len, (void)at, (void)c;
    GEN_DIRECT
#else
    mdfa_place state = MDFA_PLACE(GEN_MACHINE_code) + GEN_START_OF_ENTRY;
    for (size_t at = 0; at != len; at++) {
        if (!(state = GEN_MACHINE_follow(state, (unsigned char)text[at]))) {
            return 0;
        }
    }
    return (int)GEN_MACHINE_verdict_at(state);
#endif
}

#endif
#if GEN_FOR_STREAM
void GEN_NAME_stream_init(GEN_NAME_stream *s) {
    s->state = GEN_START_OF_ENTRY;
}

int GEN_NAME_stream_feed(GEN_NAME_stream *s, const char *text, size_t len) {
    size_t state = (size_t)s->state;
    for (size_t at = 0; at != len; at++) {
        state = GEN_MACHINE_step(state, (unsigned char)text[at]);
    }
    s->state = (uint32_t)state;
    return state != 0;
}

int GEN_NAME_stream_accepts(const GEN_NAME_stream *s) {
    return (int)GEN_MACHINE_verdict((size_t)s->state);
}

#endif
#if GEN_FOR_PREFIX
ptrdiff_t GEN_NAME_prefix(const char *text, size_t len) {
    const mdfa_cursor bytes = (mdfa_cursor)text;
    size_t spans[2];
    spans[1] = MDFA_NIL;
    GEN_MACHINE_run(GEN_MACHINE_start(0, bytes, 0), bytes, len, 0, spans);
    return (ptrdiff_t)spans[1];
}

#endif
#if GEN_FOR_WHOLE_GROUPS
int GEN_NAME_match_captures(const char *text, size_t len, size_t *spans) {
    const mdfa_cursor bytes = (mdfa_cursor)text;
    return GEN_MACHINE_run(GEN_MACHINE_start(0, bytes, 0), bytes, len, 0, spans) != 0;
}

#endif
#if GEN_FOR_SEARCH
int GEN_NAME_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    size_t spans[GEN_SLOT_COUNT];
    spans[0] = spans[1] = 0;
    if (!GEN_MACHINE_find(0, (mdfa_cursor)text, len, from, spans)) {
        return 0;
    }
    *start = spans[0];
    *end = spans[1];
    return 1;
}

#endif
#if GEN_FOR_CAPTURES
static int GEN_FIND(const char *text, size_t len, size_t from, size_t *spans) {
    return GEN_MACHINE_find(0, (mdfa_cursor)text, len, from, spans);
}

int GEN_NAME_captures(const char *text, size_t len, size_t from, size_t *spans) {
    return GEN_FIND(text, len, from, spans) != 0;
}

#endif
#if GEN_FOR_SET
/* Each rule is an entry of the machine. Gives the first after `rule` that matches, or 0. */
static int GEN_MACHINE_after(int rule, const char *text, size_t len, size_t *spans) {
    for (; rule < GEN_SET_SIZE; rule++) {
        if (GEN_MACHINE_find((size_t)rule, (mdfa_cursor)text, len, 0, spans)) {
            return rule + 1;
        }
    }
    return 0;
}

#if GEN_SET
GEN_SIZE_OWN_set(const char *text, size_t len, int *rules) {
    size_t spans[GEN_SLOT_COUNT];
    size_t count = 0;
    for (int rule = 0; (rule = GEN_MACHINE_after(rule, text, len, spans)) != 0;) {
        rules[count++] = rule;
    }
    return count;
}

#endif
#if GEN_FIRST
GEN_INT_OWN_first(const char *text, size_t len) {
    size_t spans[GEN_SLOT_COUNT];
    return GEN_MACHINE_after(0, text, len, spans);
}

#endif
#if GEN_FIRST_CAPTURES
GEN_INT_OWN_first_captures(const char *text, size_t len, size_t *spans) {
    return GEN_MACHINE_after(0, text, len, spans);
}

#endif
#endif
