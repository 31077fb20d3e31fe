// The generated twin of engine/search.c.
/* Tries the anchored automaton at each place where a match may start, and returns its rule. */
MDFA_INLINE int GEN_TAGGED_attempts(const char *text, size_t len, size_t from, size_t *spans) {
#if GEN_AT_START
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    return from == 0 ? GEN_TAGGED(&reader, spans) : 0;
#else
#if GEN_FROM_END
    size_t end = 0;
    if (!GEN_LOCATE(text, len, from, &from, &end)) {
        return 0;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, from), mdfa_at(text, end));
    return GEN_TAGGED(&reader, spans);
#else
    if (from > len) {
        return 0;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, from), mdfa_at(text, len));
#if GEN_ALIGNS
    reader.p = mdfa_align(reader.text, reader.p, reader.end);
#endif
#if GEN_PREFILTER
    mdfa_guide guide = {reader.p, 0};
#if GEN_STARTS_FIRST
    /* Where matches are dense, the next is found before the inner prefilter could pay its way. */
    enum { mdfa_near = 64, mdfa_long_text = 512 };
    if (reader.end - reader.p > mdfa_long_text) {
        guide.resume += mdfa_near;
    }
#endif
#endif
#if GEN_FALLS_BACK
    size_t wasted = 0;
#endif
#if GEN_SIMULATES
    size_t farthest = from;
#endif
    for (mdfa_cursor p = reader.p;;) {
#if GEN_PREFILTER
        if (p >= guide.resume &&
            (p = GEN_PREFILTER(reader.text, p, reader.end, &guide, 0, 0)) == reader.end) {
            return 0;
        }
#endif
#if GEN_FIND_START
        if ((p = GEN_FIND_START(reader.text, p, reader.end)) == reader.end) {
            return 0;
        }
#if GEN_PREFILTER
        if (p >= guide.resume) {
            continue;
        }
#endif
#endif
#if GEN_DECODES
        p = mdfa_align(reader.text, p, reader.end);
#endif
        reader.p = p;
        reader.is_clean = 0;
        const int rule = GEN_TAGGED(&reader, spans);
        if (rule != 0 || p == reader.end) {
            return rule;
        }
#if GEN_LOCATE
        wasted += (reader.is_clean ? 0 : (size_t)(reader.p - p)) + MDFA_ATTEMPT_COST;
#endif
#if GEN_SIMULATES
        wasted += (size_t)(reader.p - p);
        farthest = (size_t)(reader.p - reader.text) > farthest ? (size_t)(reader.p - reader.text)
                                                               : farthest;
#endif
        p = reader.is_clean && reader.p != p ? reader.p : p + 1;
#if GEN_LOCATE
        if (wasted > MDFA_FEW_ATTEMPTS + (size_t)(p - reader.text) - from) {
#if GEN_FOR_GROUPS
            size_t start = 0;
            size_t end = 0;
            if (!GEN_LOCATE(text, len, (size_t)(p - reader.text), &start, &end)) {
                return 0;
            }
            p = reader.text + start;
#else
            return GEN_LOCATE(text, len, (size_t)(p - reader.text), &spans[0], &spans[1]);
#endif
        }
#endif
#if GEN_SIMULATES
        if (MDFA_UNLIKELY(wasted > MDFA_WASTE_AT_FIRST +
                                       MDFA_WASTE_PER_BYTE * ((size_t)(p - reader.text) - from) +
                                       GEN_REREADINGS * (farthest - from))) {
            mdfa_reader rest = reader;
#if GEN_DECODES
            p = mdfa_align(reader.text, p, reader.end);
#endif
            rest.p = p;
            return GEN_TAGGED_simulate(&rest, 1, spans);
        }
#endif
    }
#endif
#endif
}
