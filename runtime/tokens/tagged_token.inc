// One token by a tagged plan. engine/tagged_scanner.c compiles this, and can also pause it.
/* The longest match at the scanner's position, which may be empty. */
MDFA_INLINE int GEN_TAGGED_match(GEN_SCANNER *s, size_t *spans) {
    mdfa_reader reader = mdfa_reader_at(s->text, s->next, s->end);
#if GEN_HAS_MODES
    reader.first_entry = GEN_FIRST_ENTRY;
#endif
#if GEN_CONTEXTS
    reader.known.p = s->known;
    reader.known.context = s->context;
#endif
#if GEN_REMEMBERS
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
        reader.p = again.p;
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
#if GEN_PAUSES
    rule = s->is_partial && reader.p == s->end ? -2 : rule;
#endif
    return rule;
}

MDFA_INLINE int GEN_TAGGED_next(GEN_SCANNER *s, size_t *spans) {
    const size_t start = (size_t)(s->next - s->text);
    if (s->next == s->end) {
        mdfa_only_span(spans, GEN_SLOT_COUNT, start, start);
        return 0;
    }
    int rule = GEN_TAGGED_match(s, spans);
#if GEN_PAUSES
    if (rule == -2) {
        return 0;
    }
#endif
    if (MDFA_UNLIKELY(rule == 0 || spans[1] == start)) {
        rule = -1;
        mdfa_only_span(spans, GEN_SLOT_COUNT, start, start + GEN_UNMATCHED);
    }
    s->next = s->text + spans[1];
#if GEN_ACT
    rule = GEN_FOLLOW;
#endif
    return rule;
}
