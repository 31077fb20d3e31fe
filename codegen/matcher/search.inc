int GEN_NAME_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    const mdfa_cursor bytes = mdfa_at(text, 0);
    const mdfa_cursor limit = mdfa_at(text, len);
    if (from > len) {
        return 0;
    }
    mdfa_cursor p = mdfa_at(text, from);
#if GEN_ALIGNS
    /* An empty match must not split a character. */
    for (size_t back = 1; back <= 3 && back <= from; back++) {
        const mdfa_cursor lead = bytes + from - back;
        const mdfa_cursor next = lead + mdfa_character_size(lead, limit);
        p = next > p ? next : p;
    }
#endif
#if GEN_NFA
    return GEN_NFA_search(bytes, p, limit, start, end);
#else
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
    return 1;
#endif
}
