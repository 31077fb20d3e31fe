void GEN_NAME_scanner_init(GEN_NAME_scanner *s, const char *text, size_t len) {
    s->text = s->next = (mdfa_cursor)text;
    s->end = mdfa_at(text, len);
#if GEN_FAILURE_COUNT
    s->failures[0] = 0;
#endif
    GEN_SCAN_INIT
}

#if GEN_GIVE_BACKS
static int GEN_MACHINE_take(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    const size_t len = (size_t)(s->end - s->next);
    int rule = 0;
    *start = (size_t)(s->next - s->text);
    if (len > 0) {
        size_t state = GEN_MACHINE_start(GEN_ENTRY, s->text, *start);
        size_t length = 0;
        rule = -1;
#if GEN_FAILURE_COUNT
        GEN_STATE_TYPE list[GEN_FAILURE_COUNT];
        s->failures[++s->failures[0]] = (GEN_STATE_TYPE)state;
        GEN_MACHINE_copy(list, s->failures);
#endif
        for (size_t at = 1; state != 0 && at <= len; at++) {
#if GEN_FAILURE_COUNT
            state = GEN_MACHINE_beside(list, state, s->next[at - 1], at);
#else
            state = GEN_MACHINE_step(state, s->next[at - 1]);
#endif
            GEN_MACHINE_judge(state, s->next, len, at, &rule, &length);
        }
#if GEN_CHARACTERS
        length = length > 0 ? length : mdfa_character_size(s->next, s->end);
#else
        length += length == 0;
#endif
#if GEN_FAILURE_COUNT
        GEN_MACHINE_pass(s->failures, s->next, s->next + length);
#endif
        s->next += length;
    }
    *end = (size_t)(s->next - s->text);
    return rule;
}
#else
// Each match is the longest so far, which takes a hundred bytes less code.
static int GEN_MACHINE_take(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    mdfa_cursor p = s->next;
    int rule = 0;
    *start = (size_t)(p - s->text);
    if (p != s->end) {
        size_t state = GEN_MACHINE_start(GEN_ENTRY, s->text, *start);
        rule = -1;
#if GEN_CHARACTERS
        s->next += mdfa_character_size(p, s->end);
#else
        s->next++;
#endif
#if GEN_FAILURE_COUNT
        GEN_STATE_TYPE list[GEN_FAILURE_COUNT];
        s->failures[++s->failures[0]] = (GEN_STATE_TYPE)state;
        GEN_MACHINE_copy(list, s->failures);
        while (p != s->end && (state != 0 || p < s->next)) {
            state = GEN_MACHINE_advance(list, *p++);
#else
        while (p != s->end && state != 0) {
            state = GEN_MACHINE_step(state, *p++);
#endif
            const int found = GEN_MACHINE_rule(state, p, s->end);
            if (found != 0) {
                rule = found;
                s->next = p;
            }
#if GEN_FAILURE_COUNT
            if (p == s->next) {
                GEN_MACHINE_copy(s->failures, list);
            }
#endif
        }
    }
    *end = (size_t)(s->next - s->text);
    return rule;
}
#endif

#if GEN_SEEK
static void GEN_MACHINE_seek(GEN_NAME_scanner *s, mdfa_cursor p) {
#if GEN_FAILURE_COUNT
    s->failures[0] = p < s->next ? 0 : s->failures[0];
    GEN_MACHINE_pass(s->failures, s->next, p);
#endif
    s->next = p;
}

#endif
GEN_LINKAGE GEN_NEXT(GEN_NAME_scanner *s, size_t *start, size_t *end) {
#if GEN_ACT
    const int rule = GEN_MACHINE_take(s, start, end);
    return GEN_FOLLOW;
#else
    return GEN_MACHINE_take(s, start, end);
#endif
}

#if GEN_SCAN_CAPTURES
/* A token is found first, and then read again for its groups. */
static int GEN_TAGGED_next(GEN_NAME_scanner *s, size_t *spans) {
    int rule = GEN_MACHINE_take(s, &spans[0], &spans[1]);
#if GEN_GROUPS_END
    volatile size_t *out = spans; /* or a compiler would call memset */
    for (size_t i = 2; i < 2 * GEN_GROUP_COUNT; i++) {
        out[i] = MDFA_NIL;
    }
    if (rule > 0) {
        rule = GEN_TAGGED_run(GEN_TAGGED_start(GEN_ENTRY, s->text, spans[0]), s->text,
                              GEN_GROUPS_END, spans[0], spans);
    }
#endif
#if GEN_ACT
    return GEN_FOLLOW;
#else
    return rule;
#endif
}

#if !GEN_ACT
GEN_INT_OWN_scan_captures(GEN_NAME_scanner *s, size_t *spans) {
    return GEN_TAGGED_next(s, spans);
}
#endif
#endif
