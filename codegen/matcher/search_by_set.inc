MDFA_INLINE int GEN_TAGGED_first(const char *text, size_t len, size_t from, size_t *spans) {
    if (from > len) {
        return 0;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, from), mdfa_at(text, len));
#if GEN_ALIGNS
    reader.p = reader.origin = mdfa_align(reader.text, reader.p, reader.end);
#endif
    return GEN_TABLES_call(reader, spans, GEN_SLOT_COUNT);
}
