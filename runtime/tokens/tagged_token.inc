// One token by a tagged plan. engine/tagged_scanner.c compiles this, and can also pause it.
#if GEN_FAILURE_COUNT
/* Reads the token by the table, beside the runs that have failed, and remembers it if it does. */
MDFA_OUTLINE int GEN_TAGGED_recall(GEN_SCANNER *s, mdfa_reader reader, size_t *spans) {
    size_t registers[GEN_REGISTER_COUNT];
    GEN_STATE_TYPE ahead[GEN_FAILURE_COUNT];
    GEN_TAGGED_munch munch = {0, 0, registers, spans, ahead};
    reader.p = s->next;
    GEN_TAGGED_begin(&munch, &reader);
    const size_t first = munch.state;
    GEN_TAGGED_pass(s->failures, 0, s->failures_at, s->next);
    s->failures_at = s->next;
    GEN_TAGGED_copy(ahead, s->failures);
    GEN_TAGGED_read(&munch, &reader, 1);
    if (reader.p - (munch.rule != 0 ? s->text + spans[1] : s->next) > GEN_SLACK) {
        GEN_TAGGED_pass(s->failures, first, s->next, s->next);
    }
#if GEN_CONTEXTS
    s->known = reader.known.p;
    s->context = reader.known.context;
#endif
    return munch.rule;
}

#endif
/* The longest match at the scanner's position, which may be empty. */
MDFA_INLINE int GEN_TAGGED_match(GEN_SCANNER *s, size_t *spans) {
#if GEN_MAY_SPLIT
    /* No match begins inside a character, and what is remembered stays at whole ones. */
    if (MDFA_UNLIKELY(mdfa_is_inside(GEN_DECODER, s->next))) {
        return 0;
    }
#endif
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
#if GEN_FAILURE_COUNT
    const int rule = MDFA_UNLIKELY(s->failures[0] > 0) ? -1 : GEN_TAGGED(&reader, spans);
    if (MDFA_UNLIKELY(rule < 0 ||
                      reader.p - (rule > 0 ? s->text + spans[1] : s->next) > GEN_SLACK)) {
        return GEN_TAGGED_recall(s, reader, spans);
    }
#else
    const int rule = GEN_TAGGED(&reader, spans);
#endif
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

#if GEN_SEEK
/* What is remembered catches up with a later place by itself, but cannot go back. */
MDFA_INLINE void GEN_TAGGED_seek(GEN_SCANNER *s, mdfa_cursor p) {
#if GEN_CONTEXTS
    if (p < s->known) {
        s->known = s->text;
        s->context = 0;
    }
#endif
#if GEN_REMEMBERS
    s->outcome_count = p < s->next ? 0 : s->outcome_count;
#endif
#if GEN_FAILURE_COUNT
    s->failures[0] = p < s->next ? 0 : s->failures[0];
#endif
    s->next = p;
}
#endif
