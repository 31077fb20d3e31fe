int GEN_NAME_captures(const char *text, size_t len, size_t from, size_t *spans) {
    return GEN_TAGGED_attempts(text, len, from, spans) != 0;
}
