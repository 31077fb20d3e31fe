#if GEN_PUBLIC
int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
#else
MDFA_OUTLINE int GEN_SEARCH(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
#endif
    size_t spans[2] = {0, 0};
    if (!GEN_TAGGED_first(text, len, from, spans)) {
        return 0;
    }
    *start = spans[0];
    *end = spans[1];
    return 1;
}
