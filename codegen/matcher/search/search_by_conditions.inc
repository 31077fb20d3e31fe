/* Finds where the first match starts. */
MDFA_INLINE int GEN_SEARCH(mdfa_reader *reader, size_t *spans) {
    uint16_t states[GEN_CONDITION_COUNT];
    spans[0] = mdfa_conjunction_find(&GEN_CONDITIONS, reader, states);
    return spans[0] != MDFA_NIL;
}
