// For a search with one place to try.
MDFA_INLINE int GEN_TAGGED_from(mdfa_reader *reader, size_t *spans) {
#if GEN_AT_START
#if GEN_HAS_ORIGIN
    return GEN_TAGGED(reader, spans);
#else
    return reader->p == reader->text ? GEN_TAGGED(reader, spans) : 0;
#endif
#else
    mdfa_reader rest = *reader;
    if (!GEN_LOCATE(&rest, spans)) {
        return 0;
    }
    reader->p = reader->text + spans[0];
    const int rule = GEN_TAGGED(reader, spans);
    reader->p = rest.p > reader->p ? rest.p : reader->p;
    return rule;
#endif
}
