// REJECT: the other rules that matched, longest first. A verdict is an offset into
// mdfa_yy_first_rule, which points at a list in mdfa_yy_rules that ends with 0.

/* Which of a scan's matches is being tried. */
typedef struct {
    unsigned yy_entry;
    size_t yy_length;
    size_t yy_place;  /* in mdfa_yy_rules */
    int *yy_verdicts; /* by length; found only when a rule rejects */
} mdfa_yy_choice;

/* The text is copied because the action may write into it. */
MDFA_INLINE mdfa_yy_choice mdfa_yy_first_choice(unsigned yy_entry,
                                                mdfa_yy_match yy_match GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_choice yy_choice;
    memcpy(mdfa_yy_scratch(MDFA_TOKEN, yy_match.yy_length + 1 GEN_PASS_TOO), YY_G(yy_c_buf_p),
           yy_match.yy_length);
    yy_choice.yy_entry = yy_entry;
    yy_choice.yy_length = yy_match.yy_length;
    yy_choice.yy_place = mdfa_yy_first_rule[yy_match.yy_verdict];
    yy_choice.yy_verdicts = NULL;
    return yy_choice;
}

static int *mdfa_yy_find_verdicts(const mdfa_yy_choice *yy_choice GEN_AND_SCANNER) {
    GEN_GUTS
    int *yy_verdicts = (int *)mdfa_yy_scratch(MDFA_VERDICTS, (yy_choice->yy_length + 1) *
                                                                 sizeof(int) GEN_PASS_TOO);
    uint32_t yy_state = GEN_LOOP_start(yy_choice->yy_entry);
    size_t yy_at;
    for (yy_at = 0; yy_at < yy_choice->yy_length; yy_at++) {
        yy_state = GEN_LOOP_step(yy_state, ((mdfa_cursor)MDFA_G(mdfa_scratch)[MDFA_TOKEN])[yy_at]);
        yy_verdicts[yy_at + 1] = GEN_LOOP_verdict(yy_state, 0);
    }
    return yy_verdicts;
}

/* Gives the token back, and moves on to the next match. */
static void mdfa_yy_next_choice(mdfa_yy_choice *yy_choice GEN_AND_SCANNER) {
    GEN_GUTS
    mdfa_yy_reveal(GEN_PASS);
    mdfa_yy_retreat(GEN_PASS);
#if GEN_LINES
    mdfa_yy_count_lines(MDFA_TEXT + YY_MORE_ADJ, YY_G(yy_c_buf_p), -1 GEN_PASS_TOO);
#endif
    YY_G(yy_c_buf_p) = MDFA_TEXT + YY_MORE_ADJ;
    for (yy_choice->yy_place++; mdfa_yy_rules[yy_choice->yy_place] == 0;) {
        if (yy_choice->yy_length <= 1) {
            MDFA_FAIL("REJECT found no further rule");
            return;
        }
        if (!yy_choice->yy_verdicts) {
            yy_choice->yy_verdicts = mdfa_yy_find_verdicts(yy_choice GEN_PASS_TOO);
        }
        yy_choice->yy_place = mdfa_yy_first_rule[yy_choice->yy_verdicts[--yy_choice->yy_length]];
    }
}
