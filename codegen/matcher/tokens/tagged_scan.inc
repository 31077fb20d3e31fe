// The generated twin of engine/tagged_scanner.c.
void GEN_NAME_scanner_init(GEN_NAME_scanner *s, const char *text, size_t len) {
    s->text = s->next = mdfa_at(text, 0);
    s->end = mdfa_at(text, len);
    GEN_SCAN_INIT
#if GEN_CONTEXTS
    s->known = s->text;
    s->context = 0;
#endif
#if GEN_OUTCOMES
    s->wasted = s->outcome_position = s->outcome_count = 0;
#endif
}

/* The longest match at the scanner's position, which may be empty. */
MDFA_INLINE int GEN_TAGGED_match(GEN_NAME_scanner *s, size_t *spans) {
    mdfa_reader reader = mdfa_reader_at(s->text, s->next, s->end);
#if GEN_MODES
    reader.first_entry = (size_t)s->modes.mode * GEN_MODE_SIZE;
#endif
#if GEN_CONTEXTS
    reader.known.p = s->known;
    reader.known.context = s->context;
#endif
#if GEN_OUTCOMES
    /* Scans that read far past their tokens use up an allowance. Then the simulation takes over,
       which is slower but remembers. */
    int rule = -1;
    if (s->outcome_count == 0 && s->wasted / MDFA_WASTE_PER_BYTE <= (size_t)(s->end - s->text)) {
        rule = GEN_TAGGED(&reader, spans);
        s->wasted += (size_t)(reader.p - s->next);
    }
    if (MDFA_UNLIKELY(rule < 0)) {
        mdfa_outcomes outcomes = {s->outcome_position, s->outcome_count, s->outcomes};
        mdfa_reader again = reader; /* a copy, so that the first can stay in registers */
        again.p = s->next;
        rule = GEN_TAGGED_recall(&again, &outcomes, spans);
        reader.known = again.known;
        s->outcome_position = outcomes.position;
        s->outcome_count = outcomes.count;
    }
#else
    const int rule = GEN_TAGGED(&reader, spans);
#endif
#if GEN_CONTEXTS
    s->known = reader.known.p;
    s->context = reader.known.context;
#endif
    return rule;
}

MDFA_INLINE int GEN_TAGGED_next(GEN_NAME_scanner *s, size_t *spans) {
    const size_t start = (size_t)(s->next - s->text);
    if (s->next == s->end) {
        mdfa_only_span(spans, GEN_SLOT_COUNT, start, start);
        return 0;
    }
    int rule = GEN_TAGGED_match(s, spans);
    if (MDFA_UNLIKELY(rule == 0 || spans[1] == start)) {
        rule = -1;
#if GEN_CHARACTERS
        mdfa_only_span(spans, GEN_SLOT_COUNT, start, start + mdfa_character_size(s->next, s->end));
#else
        mdfa_only_span(spans, GEN_SLOT_COUNT, start, start + 1);
#endif
    }
    s->next = s->text + spans[1];
#if GEN_ACT
    rule = GEN_FOLLOW;
#endif
    return rule;
}

#if GEN_SCAN_CAPTURES
#if !GEN_ACT
int GEN_NAME_scan_captures(GEN_NAME_scanner *s, size_t *spans) {
    return GEN_TAGGED_next(s, spans);
}

#endif
#endif
GEN_LINKAGE GEN_NEXT(GEN_NAME_scanner *s, size_t *start, size_t *end) {
    size_t spans[GEN_SLOT_COUNT] = {0};
    const int rule = GEN_TAGGED_next(s, spans);
    *start = spans[0];
    *end = spans[1];
    return rule;
}
