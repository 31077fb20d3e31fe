int GEN_NAME_match_captures(const char *text, size_t len, size_t *spans) {
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    return GEN_TAGGED(&reader, spans) != 0;
}
