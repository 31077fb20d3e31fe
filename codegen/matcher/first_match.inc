/* The rule of the first match that starts at or after `from`, or 0. */
MDFA_INLINE int GEN_TAGGED_first(const char *text, size_t len, size_t from, size_t *spans) {
#if GEN_AT_START
#if GEN_HAS_ORIGIN
    if (from > len) {
        return 0;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, from), mdfa_at(text, len));
#if GEN_ALIGNS
    reader.p = reader.origin = mdfa_align(reader.text, reader.p, reader.end);
#endif
    return GEN_TAGGED(&reader, spans);
#else
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    return from == 0 ? GEN_TAGGED(&reader, spans) : 0;
#endif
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
    return GEN_TAGGED_attempts(
        mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, from), mdfa_at(text, len)), spans);
#endif
#endif
}
