// No function calls a public one: in a shared library that could reach glibc's own re_search.
#if GEN_FOR_CAPTURES
int GEN_NAME_captures(const char *text, size_t len, size_t from, size_t *spans) {
#else
int GEN_NAME_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    size_t spans[2] = {0, 0};
#endif
    if (from > len) {
        return 0;
    }
    mdfa_reader reader = mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, from), mdfa_at(text, len));
#if GEN_ALIGNS
    reader.p = reader.origin = mdfa_align(
        reader.text, reader.p, reader.end); /* an empty match must not split a character */
#endif
    if (!GEN_SEARCH(&reader, spans)) {
        return 0;
    }
#if !GEN_FOR_CAPTURES
    *start = spans[0];
    *end = spans[1];
#endif
    return 1;
}
