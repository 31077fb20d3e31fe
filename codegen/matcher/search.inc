#if GEN_PUBLIC
int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
#else
MDFA_OUTLINE int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
#endif
#if GEN_TAGGED
    size_t spans[2] = {0, 0};
    if (!GEN_TAGGED_attempts(text, len, from, spans)) {
        return 0;
    }
    *start = spans[0];
    *end = spans[1];
#else
    const mdfa_cursor bytes = mdfa_at(text, 0);
    const mdfa_cursor limit = mdfa_at(text, len);
    if (from > len) {
        return 0;
    }
    mdfa_cursor p = mdfa_at(text, from);
#if GEN_ALIGNS
    p = mdfa_align(bytes, p, limit); /* an empty match must not split a character */
#endif
    const mdfa_match match = GEN_FORWARD(GEN_FORWARD_START, bytes, p, limit);
    if (match.rule == 0) {
        return 0;
    }
    *end = (size_t)(match.end - bytes);
#if GEN_BACKWARD
    *start = (size_t)(GEN_BACKWARD(GEN_BACKWARD_START, bytes, match.end, p).end - bytes);
#else
#if GEN_LENGTH
    *start = *end - GEN_LENGTH;
#else
    *start = 0;
#endif
#endif
#endif
    return 1;
}
