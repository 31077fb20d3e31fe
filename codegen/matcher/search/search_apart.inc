MDFA_OUTLINE int GEN_SEARCH_apart(mdfa_reader *reader, size_t *spans) {
    return GEN_SEARCH(reader, spans);
}
