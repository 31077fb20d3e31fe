ptrdiff_t GEN_NAME_prefix(const char *text, size_t len) {
#if GEN_TAGGED
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
    size_t spans[2] = {0, 0};
    return GEN_TAGGED(&reader, spans) != 0 ? (ptrdiff_t)spans[1] : -1;
#else
    const mdfa_cursor bytes = mdfa_at(text, 0);
    const mdfa_match match = GEN_LOOP(0, bytes, bytes, mdfa_at(text, len));
    return match.rule != 0 ? match.end - bytes : -1;
#endif
}
