int GEN_NAME_match(const char *text, size_t len) {
    return GEN_LOOP(mdfa_at(text, 0), mdfa_at(text, len));
}
