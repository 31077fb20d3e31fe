int GEN_NAME_match_captures(const char *text, size_t len, size_t *spans) {
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
#if GEN_CONDITIONS
    if (!mdfa_conjunction_holds(&GEN_CONDITIONS, reader.text, reader.text, reader.end,
                                reader.end)) {
        return 0;
    }
#endif
    return GEN_TAGGED(&reader, spans) != 0;
}
