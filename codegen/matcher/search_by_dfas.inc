#if GEN_PUBLIC
int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
#else
MDFA_OUTLINE int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
#endif
    const mdfa_cursor bytes = mdfa_at(text, 0);
    const mdfa_cursor limit = mdfa_at(text, len);
    if (from > len) {
        return 0;
    }
    mdfa_cursor p = mdfa_at(text, from);
#if GEN_ALIGNS
    p = mdfa_align(bytes, p, limit); /* an empty match must not split a character */
#endif
#if GEN_FORWARD
    const mdfa_match match = GEN_FORWARD(GEN_FORWARD_START, bytes, p, limit);
    const mdfa_cursor last = match.end;
    if (match.rule == 0) {
        return 0;
    }
#else
    const mdfa_cursor last = limit;
#endif
    const mdfa_match first = GEN_BACKWARD(GEN_BACKWARD_START, bytes, last, p);
    if (first.rule == 0) {
        return 0;
    }
    *start = (size_t)(first.end - bytes);
    *end = (size_t)(last - bytes);
    return 1;
}
