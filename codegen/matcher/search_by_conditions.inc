/* Finds where the first match starts. */
static int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    uint16_t states[GEN_CONDITION_COUNT];
    if (from > len) {
        return 0;
    }
    *start = mdfa_conjunction_find(&GEN_CONDITIONS, mdfa_at(text, 0), mdfa_at(text, from),
                                   mdfa_at(text, len), states);
    *end = len;
    return *start != MDFA_NIL;
}
