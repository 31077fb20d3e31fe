ptrdiff_t GEN_NAME_prefix(const char *text, size_t len) {
    const mdfa_cursor bytes = mdfa_at(text, 0);
    const mdfa_match match = GEN_LOOP(0, bytes, bytes, mdfa_at(text, len));
    return match.rule != 0 ? match.end - bytes : -1;
}
