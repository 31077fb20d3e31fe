// No function calls a public one: in a shared library that could reach glibc's own re_search.
#if GEN_SHARED_SEARCH
int GEN_NAME_search(const char *text, size_t len, size_t from, size_t *start, size_t *end) {
    return GEN_SHARED_SEARCH(text, len, from, start, end);
}

#endif
int GEN_NAME_captures(const char *text, size_t len, size_t from, size_t *spans) {
    return GEN_TAGGED_first(text, len, from, spans) != 0;
}
