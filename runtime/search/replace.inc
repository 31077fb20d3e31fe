// After find.inc and expand.inc.
MDFA_INLINE size_t GEN_FINDER_replace(GEN_KEEPER *f, mdfa_captured match, size_t *spans, size_t len,
                                      const char *with, mdfa_output output) {
    mdfa_output nowhere = {NULL, 0, 0};
    const int is_valid = !mdfa_expand(&nowhere, with, &match);
    size_t copied = 0;
    GEN_FINDER_begin(f);
    while (is_valid && (match.rule = GEN_FINDER_next(f, match.text, len, 1, spans)) != 0) {
        mdfa_put(&output, match.text, copied, spans[0]);
        mdfa_expand(&output, with, &match);
        copied = spans[1];
    }
    mdfa_put(&output, match.text, copied, is_valid ? len : 0);
    if (output.room > 0) {
        output.bytes[output.size < output.room ? output.size : output.room - 1] = '\0';
    }
    return is_valid ? output.size : MDFA_NIL;
}
