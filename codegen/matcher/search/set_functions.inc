MDFA_INLINE mdfa_reader GEN_TABLES_reader(const char *text, size_t len) {
    return mdfa_reader_at(mdfa_at(text, 0), mdfa_at(text, 0), mdfa_at(text, len));
}

#if GEN_SET
GEN_SIZE_OWN_set(const char *text, size_t len, int *rules) {
    return GEN_TABLES_call(GEN_TABLES_reader(text, len), rules, NULL);
}

#endif
#if GEN_FIRST
GEN_INT_OWN_first(const char *text, size_t len) {
    return (int)GEN_TABLES_call(GEN_TABLES_reader(text, len), NULL, NULL);
}

#endif
#if GEN_FIRST_CAPTURES
GEN_INT_OWN_first_captures(const char *text, size_t len, size_t *spans) {
    return (int)GEN_TABLES_call(GEN_TABLES_reader(text, len), NULL, spans);
}
#endif
