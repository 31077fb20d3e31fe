// The scan by table, for the few tokens that the direct code leaves unsettled; and other rare
// steps.
#if GEN_REJECT
#define MDFA_FIRST_RULE(yy_verdict) (int)mdfa_yy_rules[mdfa_yy_first_rule[yy_verdict]]
#else
#define MDFA_FIRST_RULE(yy_verdict) (yy_verdict)
#endif
#define MDFA_TOKEN_LENGTH(yy_match) \
    mdfa_yy_token_length(MDFA_FIRST_RULE((yy_match).yy_verdict), (yy_match).yy_length GEN_PASS_TOO)

#if GEN_LONG_CONTEXTS
#define MDFA_IS_UNSETTLED(yy_match) \
    ((yy_match).yy_verdict == 0 ||  \
     (yy_match).yy_length - MDFA_TOKEN_LENGTH(yy_match) > GEN_LOOP_slack)
#else
#define MDFA_IS_UNSETTLED(yy_match) ((yy_match).yy_verdict == 0)
#endif

/* Finds the longest match, reading more input only while a longer one is possible. The match is
   empty at the end of the input. */
MDFA_OUTLINE mdfa_yy_match mdfa_yy_scan_by_table(unsigned yy_entry GEN_AND_SCANNER) {
    GEN_GUTS
    GEN_LOOP_munch yy_munch;
    mdfa_yy_match yy_match;
    GEN_LOOP_begin(&yy_munch, yy_entry);
#if GEN_MEMO_SIZE
    mdfa_yy_recall_scans(&yy_munch GEN_PASS_TOO);
#endif
    MDFA_TEXT = YY_G(yy_c_buf_p) - YY_MORE_ADJ;
    while (mdfa_yy_wants_more(&yy_munch, YY_G(yy_c_buf_p), MDFA_G(mdfa_limit))) {
#if GEN_DEBUG
        if (yy_flex_debug) {
            fputs("--(end of buffer or a NUL)\n", stderr);
        }
#endif
        if (!mdfa_yy_refill(GEN_PASS)) {
            break;
        }
    }
    yy_match = mdfa_yy_match_of(&yy_munch);
#if GEN_KEYWORDS
    yy_match = mdfa_yy_or_keyword(yy_match, yy_entry, YY_G(yy_c_buf_p), MDFA_G(mdfa_limit));
#endif
#if GEN_MEMO_SIZE
    mdfa_yy_remember(&yy_munch, MDFA_TOKEN_LENGTH(yy_match) GEN_PASS_TOO);
#endif
    return yy_match;
}

#if GEN_DEBUG
static void mdfa_yy_trace(int yy_rule GEN_AND_SCANNER) {
    GEN_GUTS
    if (yy_rule < YY_NUM_RULES) {
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n",
                (long)mdfa_yy_rule_lines[yy_rule], yytext);
    } else if (yy_rule <= YY_END_OF_BUFFER) {
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    } else {
        fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
    }
}
#endif

/* Leaves a buffer whose input has ended. Returns whether yywrap has found more. */
static int mdfa_yy_finish_buffer(GEN_SCANNER) {
    GEN_GUTS
    int yy_goes_on;
    YY_G(yy_hold_char) = YY_END_OF_BUFFER_CHAR;
    if (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) {
        MDFA_RESTART();
    }
    yy_goes_on = mdfa_yy_wrap(GEN_PASS);
#if GEN_YYMORE
    YY_G(yy_more_len) = (int)(YY_G(yy_c_buf_p) - MDFA_TEXT);
#endif
    return yy_goes_on;
}
