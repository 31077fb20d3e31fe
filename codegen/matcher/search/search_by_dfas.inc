MDFA_INLINE int GEN_SEARCH(mdfa_reader *reader, size_t *spans) {
    const mdfa_cursor bytes = reader->text;
    const mdfa_cursor limit = reader->end;
    mdfa_cursor p = reader->p;
#if GEN_FORWARD
    const mdfa_match match = GEN_FORWARD(GEN_FORWARD_START, bytes, p, limit);
    const mdfa_cursor last = match.end;
    reader->p = match.reached;
    if (match.rule == 0) {
        return 0;
    }
#else
    const mdfa_cursor last = reader->p = limit;
#if GEN_DFA_PREFILTER
    mdfa_cursor resume = p;
    if (limit - p <= MDFA_SHORT_TEXT &&
        (p = GEN_DFA_PREFILTER(bytes, p, limit, &resume, 0)) == limit) {
        return 0;
    }
#endif
#endif
    const mdfa_match first = GEN_BACKWARD(GEN_BACKWARD_START, bytes, last, p);
    spans[0] = (size_t)(first.end - bytes);
    spans[1] = (size_t)(last - bytes);
    return first.rule != 0;
}
