// The frame around a direct-coded tagged DFA.
MDFA_INLINE int GEN_TDFA(mdfa_reader *reader, size_t *spans) {
    const mdfa_cursor text = reader->text;
    const mdfa_cursor end = reader->end;
    const size_t start = (size_t)(reader->p - text);
    mdfa_cursor p = reader->p;
    mdfa_cursor from = p; /* where the latest run began */
    size_t left = 0;      /* of a counted one */
    size_t size = 0;      /* of a character past ASCII */
    unsigned c = 0;
    int rule = 0;
    GEN_STATES
stop:
    (void)end, (void)start, (void)from, (void)left, (void)size, (void)c, (void)spans;
#if GEN_CONTEXTS
    (void)GEN_TAGGED_contexts;
#endif
    reader->p = p;
    return rule;
}
