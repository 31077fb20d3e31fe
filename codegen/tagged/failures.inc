// Reps's memo, as runtime/tokens/munch.inc explains it. With lookahead a remembered run may still
// report its own token for a while, so its future is known only after that lag.
/* A scan may read far past its token, so the states that it failed from are kept. They advance
   beside the next scan, which stops if it meets one. A list begins with its length. */
MDFA_INLINE void GEN_TAGGED_copy(GEN_STATE_TYPE *to, const GEN_STATE_TYPE *from) {
    for (size_t i = 0; i <= from[0]; i++) {
        to[i] = from[i];
    }
}

/* Moves the runs over a symbol, and gives whether one is then in that state. */
MDFA_INLINE int GEN_TAGGED_advance(GEN_STATE_TYPE *list, unsigned symbol, size_t state) {
    size_t kept = 0;
    int meets = 0;
    for (size_t i = 1; i <= list[0]; i++) {
        const size_t next = GEN_TAGGED_step(list[i], symbol);
        list[kept + 1] = (GEN_STATE_TYPE)next;
        kept += next != 0;
        meets |= next == state;
    }
    list[0] = (GEN_STATE_TYPE)kept;
    return meets;
}

/* Adds a run in the state `first` unless that is 0, moves all over the text, and drops repeats. */
MDFA_INLINE void GEN_TAGGED_pass(GEN_STATE_TYPE *list, size_t first, mdfa_cursor p,
                                 mdfa_cursor end) {
    if (first != 0 && list[0] < GEN_FAILURE_COUNT - 1) {
        list[++list[0]] = (GEN_STATE_TYPE)first;
    }
    while (p != end && list[0] > 0) {
        GEN_TAGGED_advance(list, mdfa_take_symbol(GEN_DECODER, &p, end), 0);
    }
    for (size_t i = list[0]; i > 1; i--) {
        size_t same = 1;
        while (list[same] != list[i]) {
            same++;
        }
        if (same < i) {
            list[i] = list[list[0]];
            list[0]--;
        }
    }
}
