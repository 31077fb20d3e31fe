// The scan by table, for the few tokens that the direct code leaves unsettled; and other rare
// steps.
#if GEN_REJECT
#define MDFA_FIRST_RULE(yy_verdict) (int)mdfa_yy_rules[mdfa_yy_first_rule[yy_verdict]]
#else
#define MDFA_FIRST_RULE(yy_verdict) (yy_verdict)
#endif
#define MDFA_TOKEN_LENGTH(yy_match) \
    mdfa_yy_token_length(MDFA_FIRST_RULE((yy_match).yy_verdict), (yy_match).yy_length GEN_PASS_TOO)
#define MDFA_MEETS_LIMIT(yy_match) (yy_bp + (yy_match).yy_reach == MDFA_G(mdfa_limit))

#if !GEN_MEMO_SIZE
#define MDFA_IS_UNSETTLED MDFA_MEETS_LIMIT
#else
#define MDFA_IS_UNSETTLED(yy_match)                            \
    (MDFA_MEETS_LIMIT(yy_match) || (yy_match).yy_reach == 0 || \
     (yy_match).yy_reach - MDFA_TOKEN_LENGTH(yy_match) > GEN_LOOP_slack)

typedef struct {
    GEN_LOOP_record yy_here[GEN_MEMO_SIZE];
    GEN_LOOP_record yy_ahead[GEN_MEMO_SIZE];
    uint8_t yy_seen[GEN_MEMO_SIZE];
} mdfa_yy_scans;
#define MDFA_REMEMBERED ((mdfa_yy_scans *)MDFA_G(mdfa_scratch)[MDFA_SCANS])

/* Moves the remembered scans over text that is being consumed. */
static void mdfa_yy_pass(const char *yy_text, size_t yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    if (MDFA_G(mdfa_scan_count) > 0) {
        MDFA_G(mdfa_scan_count) =
            GEN_LOOP_advance(MDFA_REMEMBERED->yy_here, MDFA_G(mdfa_scan_count),
                             (mdfa_cursor)yy_text, yy_length, MDFA_REMEMBERED->yy_seen);
    }
}

static void mdfa_yy_remember(const GEN_LOOP_munch *yy_munch GEN_AND_SCANNER) {
    GEN_GUTS
    const mdfa_yy_match yy_match = mdfa_yy_match_of(yy_munch);
    const size_t yy_length = MDFA_TOKEN_LENGTH(yy_match);
    if (yy_match.yy_reach > yy_length + GEN_LOOP_slack) {
        if (!MDFA_REMEMBERED) {
            memset(mdfa_yy_scratch(MDFA_SCANS, sizeof(mdfa_yy_scans) GEN_PASS_TOO), 0,
                   sizeof(mdfa_yy_scans));
        }
        MDFA_G(mdfa_scan_count) =
            GEN_LOOP_remember(yy_munch, MDFA_REMEMBERED->yy_here, MDFA_G(mdfa_scan_count));
    }
    mdfa_yy_pass(YY_G(yy_c_buf_p), yy_length GEN_PASS_TOO);
}
#endif

/* Finds the longest match, reading more input only while a longer one is possible. The match is
   empty at the end of the input. */
MDFA_OUTLINE mdfa_yy_match mdfa_yy_scan_by_table(unsigned yy_entry GEN_AND_SCANNER) {
    GEN_GUTS
    GEN_LOOP_munch yy_munch;
    GEN_LOOP_begin(&yy_munch, yy_entry);
#if GEN_MEMO_SIZE
    if (MDFA_G(mdfa_scan_count) > 0) {
        GEN_LOOP_recall(&yy_munch, MDFA_REMEMBERED->yy_here, MDFA_G(mdfa_scan_count),
                        MDFA_REMEMBERED->yy_ahead, MDFA_REMEMBERED->yy_seen);
    }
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
#if GEN_MEMO_SIZE
    mdfa_yy_remember(&yy_munch GEN_PASS_TOO);
#endif
    return mdfa_yy_match_of(&yy_munch);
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
        yyrestart(MDFA_IN GEN_PASS_TOO);
    }
    yy_goes_on = mdfa_yy_wrap(GEN_PASS);
#if GEN_YYMORE
    YY_G(yy_more_len) = (int)(YY_G(yy_c_buf_p) - MDFA_TEXT);
#endif
    return yy_goes_on;
}
