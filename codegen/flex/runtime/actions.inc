// Handing a token to its action, and what actions call.
#if GEN_LINES
/* Adds `yy_sign` to the line number for each newline in the text. */
static void mdfa_yy_count_lines(const char *yy_text, const char *yy_end,
                                int yy_sign GEN_AND_SCANNER) {
    GEN_GUTS
    int yy_count = 0;
    for (; yy_text < yy_end; yy_text++) {
        yy_count += *yy_text == '\n';
    }
    yylineno += yy_sign * yy_count;
#if GEN_REENTRANT
    yycolumn = yy_sign * yy_count > 0 ? 0 : yycolumn;
#endif
}
#endif

/* Goes on from there, and ends yytext there for now. */
MDFA_INLINE void mdfa_yy_stop_at(char *yy_next GEN_AND_SCANNER) {
    GEN_GUTS
    YY_G(yy_c_buf_p) = yy_next;
    YY_G(yy_hold_char) = *yy_next;
    *yy_next = '\0';
}

/* Makes the bytes from yy_bp to yy_cp the token. */
MDFA_INLINE void mdfa_yy_take(char *yy_bp, char *yy_cp GEN_AND_SCANNER) {
    GEN_GUTS
    MDFA_TEXT = yy_bp - YY_MORE_ADJ;
    yyleng = (int)(yy_cp - yy_bp) + GEN_KEPT;
#if GEN_ARRAY
    if (yyleng >= YYLMAX) {
        MDFA_FAIL("token too large, exceeds YYLMAX");
    }
    memcpy(yytext + GEN_KEPT, yy_bp, (size_t)(yy_cp - yy_bp));
    yytext[yyleng] = '\0';
#endif
    mdfa_yy_stop_at(yy_cp GEN_PASS_TOO);
}

MDFA_ALWAYS_INLINE void mdfa_yy_take_for(int yy_rule, char *yy_bp, char *yy_cp GEN_AND_SCANNER) {
#if GEN_LINES
    if (mdfa_yy_spans_lines[yy_rule]) {
        mdfa_yy_count_lines(yy_bp, yy_cp, 1 GEN_PASS_TOO);
    }
#endif
    (void)yy_rule;
    mdfa_yy_take(yy_bp, yy_cp GEN_PASS_TOO);
}

/* Puts back the byte under the NUL, before the position moves back or the text changes. */
static void mdfa_yy_retreat(GEN_SCANNER) {
    GEN_GUTS
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    mdfa_yy_forget(GEN_PASS);
}

/* Puts back the byte after the token, if input() has taken it. */
MDFA_STATIC void mdfa_yy_reveal(GEN_SCANNER) {
    GEN_GUTS
    char *yy_end = MDFA_KEEPING(yyleng);
    if (yy_end < YY_G(yy_c_buf_p) && *yy_end == '\0') {
        *yy_end = MDFA_G(mdfa_hidden);
    }
}

MDFA_STATIC void mdfa_yy_less(int yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    char *yy_next = MDFA_KEEPING(yy_length);
#if !GEN_OWN_LESS_LINENO
    mdfa_yy_reveal(GEN_PASS);
    YY_LESS_LINENO(yy_length);
#endif
    if (yy_next != YY_G(yy_c_buf_p)) {
        mdfa_yy_retreat(GEN_PASS);
        mdfa_yy_stop_at(yy_next GEN_PASS_TOO);
    }
    yyleng = yy_length;
    yytext[yy_length] = '\0';
}

#if !GEN_NO_UNPUT
#ifndef YY_NO_UNPUT
MDFA_STATIC void GEN_YYunput(int yy_c, char *yy_bp GEN_AND_SCANNER) {
    GEN_GUTS
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    mdfa_yy_retreat(GEN_PASS);
    MDFA_TEXT = yy_bp;
    if (YY_G(yy_c_buf_p) == yy_buffer->yy_ch_buf) {
        mdfa_yy_move(0, -1, YY_G(yy_n_chars) == yy_buffer->yy_buf_size GEN_PASS_TOO);
    }
    *--YY_G(yy_c_buf_p) = YY_G(yy_hold_char) = (char)yy_c;
#if GEN_LINES
    yylineno -= yy_c == '\n';
#endif
}
#endif
#endif

#if !GEN_NO_INPUT
#ifndef YY_NO_INPUT
/* The next byte, or 0 at the end of the input. A NUL still ends yytext. */
#ifdef __cplusplus
MDFA_STATIC int GEN_YYinput(GEN_SCANNER)
#else
MDFA_STATIC int input(GEN_SCANNER)
#endif
{
    GEN_GUTS
    char yy_c;
    mdfa_yy_buffer(GEN_PASS);
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    while (YY_G(yy_c_buf_p) == MDFA_G(mdfa_limit) && !mdfa_yy_refill(GEN_PASS)) {
#if GEN_CXX
        MDFA_RESTART();
#else
        mdfa_yy_retreat(GEN_PASS);
        YY_CURRENT_BUFFER_LVALUE->yy_buffer_status = YY_BUFFER_NEW;
        YY_AT_BOL() = 1;
#endif
        if (!mdfa_yy_wrap(GEN_PASS)) {
            return 0;
        }
    }
#if GEN_MEMO_SIZE
    mdfa_yy_pass(1 GEN_PASS_TOO);
#endif
#if GEN_LINES
    mdfa_yy_count_lines(YY_G(yy_c_buf_p), YY_G(yy_c_buf_p) + 1, 1 GEN_PASS_TOO);
#endif
    yy_c = *YY_G(yy_c_buf_p);
    if (YY_G(yy_c_buf_p) - MDFA_TEXT <= yyleng - GEN_KEPT + YY_MORE_ADJ) {
        MDFA_G(mdfa_hidden) = yy_c;
        *YY_G(yy_c_buf_p) = '\0';
    }
    YY_G(yy_hold_char) = *++YY_G(yy_c_buf_p);
#if GEN_LINE_START
    YY_AT_BOL() = yy_c == '\n';
#endif
    return YY_SC_TO_UI(yy_c);
}
#endif
#endif

#if GEN_STACK
#if !GEN_NO_YY_PUSH_STATE
MDFA_STATIC void GEN_YY_push_state(int yy_condition GEN_AND_SCANNER) {
    GEN_GUTS
    if (YY_G(yy_start_stack_ptr) >= YY_G(yy_start_stack_depth)) {
        const int yy_depth = 2 * YY_G(yy_start_stack_depth) + YY_START_STACK_INCR;
        YY_G(yy_start_stack) = (int *)mdfa_yy_allocate(YY_G(yy_start_stack),
                                                       (size_t)yy_depth * sizeof(int) GEN_PASS_TOO);
        YY_G(yy_start_stack_depth) = yy_depth;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_condition);
}
#endif

#if !GEN_NO_YY_POP_STATE
MDFA_STATIC void GEN_YY_pop_state(GEN_SCANNER) {
    GEN_GUTS
    if (YY_G(yy_start_stack_ptr) <= 0) {
        MDFA_FAIL("start-condition stack underflow");
    } else {
        BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
    }
}
#endif

#if !GEN_NO_YY_TOP_STATE
MDFA_STATIC int GEN_YY_top_state(GEN_SCANNER) {
    GEN_GUTS
    return YY_G(yy_start_stack_ptr) > 0 ? YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr) - 1]
                                        : YY_START;
}
#endif
#endif
