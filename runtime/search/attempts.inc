// A search by attempts. engine/search.c compiles it with every part, and passes its Search along.
// NOLINTBEGIN(readability-function-size): no generated file has all of the parts
/* Tries the anchored automaton at each place where a match may start, and returns its rule. */
MDFA_INLINE int GEN_TAGGED_from(mdfa_reader *place, size_t *spans GEN_AND_SEARCH) {
    mdfa_reader reader = *place;
    mdfa_cursor farthest = reader.p;
#if GEN_HAS_INNER
    mdfa_cursor resume = reader.p;
#if GEN_STARTS_FIRST
    /* Where matches are dense, the next is found before the inner prefilter could pay its way. */
    enum { mdfa_near = 64, mdfa_long_text = 512 };
    if (reader.end - reader.p > mdfa_long_text) {
        resume += mdfa_near;
    }
#endif
#endif
#if GEN_FALLS_BACK
    const mdfa_cursor first = reader.p;
#endif
#if GEN_LOCATES
    size_t wasted = 0;
#endif
#if GEN_SIMULATES
    size_t reread = 0;
#endif
    for (mdfa_cursor p = reader.p;;) {
#if GEN_HAS_INNER
        if (p >= resume && (p = GEN_INNER(reader.text, p, reader.end, &resume, 0)) == reader.end &&
            GEN_NEEDS_LITERAL) {
            return 0;
        }
#endif
#if GEN_HAS_START
#if GEN_HAS_INNER
        /* Past `resume` the inner prefilter is the quicker. No literal is as long as the margin. */
        enum { mdfa_margin = 64 };
        const mdfa_cursor limit =
            reader.end - resume > mdfa_margin ? resume + mdfa_margin : reader.end;
#else
        const mdfa_cursor limit = reader.end;
#endif
        if ((p = GEN_FIND_START(reader.text, p, limit)) == reader.end && GEN_NEEDS_LITERAL) {
            return 0;
        }
#if GEN_HAS_INNER
        if (p >= resume && p != reader.end) {
            p = p != limit ? p : resume;
            continue;
        }
#endif
#endif
#if GEN_DECODES
        p = GEN_ALIGN(reader.text, p, reader.end);
#endif
        reader.p = p;
        reader.skips_ahead = 0;
        const int rule = GEN_TAGGED(&reader, spans);
        farthest = reader.p > farthest ? reader.p : farthest;
        if (rule != 0 || p == reader.end) {
            place->p = farthest;
            return rule;
        }
#if GEN_LOCATES
        wasted += (reader.skips_ahead ? 0 : (size_t)(reader.p - p)) + MDFA_ATTEMPT_COST;
#endif
#if GEN_SIMULATES
        reread += (size_t)(reader.p - p);
#endif
        p = reader.skips_ahead && reader.p != p ? reader.p : p + 1;
#if GEN_LOCATES
        if (wasted > GEN_FEW_ATTEMPTS + (size_t)(p - first)) {
            mdfa_reader rest = mdfa_reader_at(reader.text, p, reader.end);
            rest.origin = reader.origin;
            const int is_found = GEN_LOCATE(&rest, spans);
            farthest = rest.p > farthest ? rest.p : farthest;
#if GEN_FOR_GROUPS
            if (!is_found) {
                return 0;
            }
            p = reader.text + spans[0];
#else
            place->p = farthest;
            return is_found;
#endif
        }
#endif
#if GEN_SIMULATES
        if (MDFA_UNLIKELY(reread > GEN_WASTE_AT_FIRST + MDFA_WASTE_PER_BYTE * (size_t)(p - first) +
                                       GEN_REREADINGS * (size_t)(farthest - first))) {
            mdfa_reader rest = reader;
#if GEN_DECODES
            p = GEN_ALIGN(reader.text, p, reader.end);
#endif
            rest.p = p;
            const int simulated = GEN_TAGGED_simulate(&rest, 1, spans);
            place->p = rest.p > farthest ? rest.p : farthest;
            return simulated;
        }
#endif
    }
}
// NOLINTEND(readability-function-size)
