int GEN_NAME_match(const char *text, size_t len) {
#if GEN_CONDITIONS
    const mdfa_cursor end = mdfa_at(text, len);
    return mdfa_conjunction_holds(&GEN_CONDITIONS, mdfa_at(text, 0), mdfa_at(text, 0), end, end);
#else
#if GEN_TAGGED
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    size_t spans[2] = {0, 0};
    return GEN_TAGGED(&reader, spans) != 0;
#else
    return GEN_LOOP(mdfa_at(text, 0), mdfa_at(text, len));
#endif
#endif
}
