void GEN_NAME_scanner_init(GEN_NAME_scanner *s, const char *text, size_t len) {
    s->text = s->next = mdfa_at(text, 0);
    s->end = mdfa_at(text, len);
    GEN_SCAN_INIT
#if GEN_CONTEXTS
    s->known = s->text;
    s->context = 0;
#endif
#if GEN_FAILURES_AT
    s->failures[0] = 0;
    s->failures_at = s->text;
#endif
#if GEN_OUTCOMES
    s->wasted = s->outcome_position = s->outcome_count = 0;
#endif
}

#if GEN_SCAN_CAPTURES
#if !GEN_ACT
GEN_INT_OWN_scan_captures(GEN_NAME_scanner *s, size_t *spans) {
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
