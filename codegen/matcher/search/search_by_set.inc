MDFA_INLINE int GEN_SEARCH(mdfa_reader *reader, size_t *spans) {
    return GEN_TABLES_call(reader, spans, GEN_SLOT_COUNT);
}
