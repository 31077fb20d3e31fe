// Finding where the token of a rule head/tail ends within its match.
#if GEN_SPLITS
typedef struct {
    uint32_t (*yy_first)(unsigned);
    uint32_t (*yy_step)(size_t, unsigned);
    int (*yy_accepts)(size_t, unsigned);
} mdfa_yy_automaton;

/* The longest head whose rest is a tail. Heads are marked going forward, and tails read backward.
 */
static size_t mdfa_yy_split(const mdfa_yy_automaton *yy_head, size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    const mdfa_yy_automaton *yy_tail = yy_head + 1;
    const mdfa_cursor yy_text = (mdfa_cursor)YY_G(yy_c_buf_p);
    char *yy_marks = (char *)mdfa_yy_scratch(MDFA_MARKS, yy_length + 1 GEN_PASS_TOO);
    uint32_t yy_state = yy_head->yy_first(0);
    size_t yy_at;
    for (yy_at = 0; yy_at <= yy_length; yy_at++) {
        yy_marks[yy_at] = (char)yy_head->yy_accepts(yy_state, 0);
        yy_state = yy_head->yy_step(yy_state, yy_text[yy_at]);
    }
    yy_state = yy_tail->yy_first(0);
    for (yy_at = yy_length; yy_at > 0 && !(yy_marks[yy_at] && yy_tail->yy_accepts(yy_state, 0));
         yy_at--) {
        yy_state = yy_tail->yy_step(yy_state, yy_text[yy_at - 1]);
    }
    return yy_at;
}
#endif

/* The length of the token, given that of the rule's match at the start of the unread text. */
MDFA_INLINE size_t mdfa_yy_token_length(int yy_rule, size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
#if GEN_SPLITS
    GEN_SPLITS
#endif
#if GEN_CONTEXTS
    switch (yy_rule) {
        GEN_CONTEXTS
    default:
        break;
    }
#else
        (void)
    yy_rule;
#endif
    return yy_length;
}
