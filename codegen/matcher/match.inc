int GEN_NAME_match(const char *text, size_t len) {
    return GEN_WALK(mdfa_at(text, 0), mdfa_at(text, len));
}
