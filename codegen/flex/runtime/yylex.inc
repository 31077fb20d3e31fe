// yylex itself. The direct code settles a token unless it meets the end of the buffer or reads far
// past the token; then the scan by table does it again, with refills.
#define MDFA_TAKE(yy_rule)                                                            \
    yy_act = yy_rule;                                                                 \
    yy_cp = yy_bp + mdfa_yy_token_length(yy_rule, mdfa_found.yy_length GEN_PASS_TOO); \
    mdfa_yy_take_for(yy_rule, yy_bp, yy_cp GEN_PASS_TOO)

YY_DECL {
    GEN_GUTS
    char *yy_bp;
    char *yy_cp;
    int yy_act;
    unsigned mdfa_entry;
    mdfa_yy_match mdfa_found;
#if GEN_REJECT
    mdfa_yy_choice mdfa_choice = {0, 0, 0, NULL};
#endif
#if GEN_REENTRANT
#if GEN_BRIDGE
    yylval = yylval_param;
#endif
#if GEN_LOCATIONS
    yylloc = yylloc_param;
#endif
#else
#if GEN_BRIDGE
    YYSTYPE *yylval MDFA_UNUSED = yylval_param;
#endif
#if GEN_LOCATIONS
    YYLTYPE *yylloc MDFA_UNUSED = yylloc_param;
#endif
#endif
    if (MDFA_UNLIKELY(!YY_G(yy_init))) {
        YY_G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        mdfa_yy_begin(GEN_PASS);
    }
    {
        GEN_PROLOGUE
        for (;;) {
            yy_bp = YY_G(yy_c_buf_p);
#if GEN_YYMORE
            YY_G(yy_more_len) =
                YY_G(yy_more_flag) && yy_bp > MDFA_TEXT ? (int)(yy_bp - MDFA_TEXT) : 0;
#if GEN_ARRAY
            YY_G(yy_more_offset) = YY_G(yy_more_flag) ? yyleng : 0;
#endif
            YY_G(yy_more_flag) = 0;
#endif
            mdfa_entry = GEN_ENTRY;
            *yy_bp = YY_G(yy_hold_char);
#if GEN_SMALL
            {
#else
#if GEN_MEMO_SIZE
            /* While scans are remembered, the direct code is given no text. */
            mdfa_found = mdfa_yy_scan(mdfa_entry, yy_bp,
                                      MDFA_G(mdfa_scan_count) > 0 ? yy_bp : MDFA_G(mdfa_limit));
#else
            mdfa_found = mdfa_yy_scan(mdfa_entry, yy_bp, MDFA_G(mdfa_limit));
#endif
#if GEN_JUMPS
            /* Compilers turn these into jumps from the states that find the rules. */
            switch (mdfa_found.yy_verdict) {
                GEN_JUMPS
            default:
                break;
            }
#endif
#if GEN_KEYWORDS
            mdfa_found = mdfa_yy_or_keyword(mdfa_found, mdfa_entry, yy_bp, MDFA_G(mdfa_limit));
#endif
            if (MDFA_UNLIKELY(MDFA_IS_UNSETTLED(mdfa_found))) {
#endif
                mdfa_found = mdfa_yy_scan_by_table(mdfa_entry GEN_PASS_TOO);
                if (mdfa_found.yy_length == 0) {
                    if (mdfa_yy_finish_buffer(GEN_PASS)) {
                        continue;
                    }
                    yy_bp = yy_cp = YY_G(yy_c_buf_p);
                    if (YY_CURRENT_BUFFER) {
                        mdfa_yy_take(yy_bp, yy_cp GEN_PASS_TOO);
                        yyleng++; /* flex counts the NUL here */
                    }
                    yy_act = YY_STATE_EOF(YY_START);
                    goto mdfa_act;
                }
                yy_bp = YY_G(yy_c_buf_p);
            }
#if GEN_REJECT
            mdfa_choice = mdfa_yy_first_choice(mdfa_entry, mdfa_found GEN_PASS_TOO);
            if (0) {
            mdfa_reject:
                mdfa_yy_next_choice(&mdfa_choice GEN_PASS_TOO);
                yy_bp = YY_G(yy_c_buf_p);
            }
            mdfa_found.yy_verdict = (int)mdfa_yy_rules[mdfa_choice.yy_place];
            mdfa_found.yy_length = mdfa_choice.yy_length;
#endif
            MDFA_TAKE(mdfa_found.yy_verdict);
        mdfa_act:
#if GEN_DEBUG
            if (yy_flex_debug) {
                mdfa_yy_trace(yy_act GEN_PASS_TOO);
            }
#endif
            switch (yy_act) {
                GEN_ACTIONS
#if GEN_REJECT
            case -1: /* no action need use the label */
                REJECT
#endif
            default:
                YY_FATAL_ERROR("the scanner is in a start condition that does not exist");
            }
        }
    }
}

#if GEN_SKELETON_MACROS
/* The m4 macros by which flex lets the last section serve both kinds of scanner. */
#define M4_YY_CALL_ONLY_ARG GEN_PASS
#define M4_YY_CALL_LAST_ARG GEN_PASS_TOO
#if GEN_REENTRANT
#define M4_YY_DECL_GUTS_VAR() struct yyguts_t *yyg = (struct yyguts_t *)yyscanner
#else
#define M4_YY_DECL_GUTS_VAR() (void)0
#endif
#endif

#if GEN_MAIN
int main(void) {
#if GEN_CXX
    GEN_MAIN_CLASS yy_lexer;
    yy_lexer.yylex();
    return 0;
#else
#if GEN_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) {
        return 1;
    }
#endif
    yylex(GEN_PASS);
    return yylex_destroy(GEN_PASS);
#endif
}
#endif
