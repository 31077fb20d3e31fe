// Getting more text into the current buffer.
#if !GEN_CXX
#define MDFA_INPUT YY_INPUT
#ifndef YY_INPUT
#define YY_INPUT(yy_into, yy_count, yy_most) \
    (yy_count) = mdfa_yy_read(yy_into, (size_t)(yy_most)GEN_PASS_TOO)

static int mdfa_yy_read(char *yy_into, size_t yy_most GEN_AND_SCANNER) {
    GEN_GUTS
    for (;;) {
#if GEN_READ
        const int yy_count = (int)read(fileno(yyin), yy_into, yy_most);
        if (yy_count >= 0 || errno != EINTR) {
            return yy_count;
        }
#else
        size_t yy_count = 0;
        int yy_c = 0;
        if (!YY_CURRENT_BUFFER_LVALUE->yy_is_interactive) {
            yy_count = fread(yy_into, 1, yy_most, yyin);
        } else {
            while (yy_count < yy_most && yy_c != '\n' && (yy_c = getc(yyin)) != EOF) {
                yy_into[yy_count++] = (char)yy_c;
            }
        }
        if (yy_count > 0 || !ferror(yyin)) {
            return (int)yy_count;
        }
        if (errno != EINTR) {
            return -1;
        }
        clearerr(yyin);
#endif
    }
}
#endif
#endif

/* Moves the text from `yy_from` on to the offset `yy_to`, or with -1 to the end, and the pointers
   into it along. With `yy_grow`, the buffer first doubles. */
static void mdfa_yy_move(int yy_from, int yy_to, int yy_grow GEN_AND_SCANNER) {
    GEN_GUTS
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    const ptrdiff_t yy_text = MDFA_TEXT - yy_buffer->yy_ch_buf - yy_from;
    const ptrdiff_t yy_next = YY_G(yy_c_buf_p) - yy_buffer->yy_ch_buf - yy_from;
    const char *yy_old = yy_buffer->yy_ch_buf;
    if (yy_grow) {
        if (yy_buffer->yy_buf_size >= INT32_MAX - 2) {
            MDFA_FAIL("token too large: yyleng is an int");
        }
        yy_buffer->yy_buf_size = yy_buffer->yy_buf_size < INT32_MAX / 2 - 2
                                     ? 2 * yy_buffer->yy_buf_size + 2
                                     : INT32_MAX - 2;
        yy_buffer->yy_ch_buf =
            (char *)mdfa_yy_allocate(yy_buffer->yy_is_our_buffer ? yy_buffer->yy_ch_buf : NULL,
                                     (size_t)yy_buffer->yy_buf_size + 2 GEN_PASS_TOO);
        yy_old = yy_buffer->yy_is_our_buffer ? yy_buffer->yy_ch_buf : yy_old;
        yy_buffer->yy_is_our_buffer = 1;
    }
    yy_to = yy_to >= 0 ? yy_to : yy_buffer->yy_buf_size - (YY_G(yy_n_chars) - yy_from);
    if (yy_buffer->yy_ch_buf + yy_to != yy_old + yy_from) {
        memmove(yy_buffer->yy_ch_buf + yy_to, yy_old + yy_from,
                (size_t)(YY_G(yy_n_chars) - yy_from));
    }
    MDFA_TEXT = yy_buffer->yy_ch_buf + yy_to + yy_text;
    YY_G(yy_c_buf_p) = yy_buffer->yy_ch_buf + yy_to + yy_next;
    mdfa_yy_set_size(YY_G(yy_n_chars) - yy_from + yy_to GEN_PASS_TOO);
#if GEN_SPLITS
    MDFA_G(mdfa_memo_size) = 0;
#endif
}

/* Adds text after what there is, keeping all from yytext on. Returns 0 at the end of the input. */
static int mdfa_yy_refill(GEN_SCANNER) {
    GEN_GUTS
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    int yy_count = 0;
    int yy_room;
    int yy_from;
    if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW) {
        yy_buffer->yy_input_file = MDFA_IN; /* the user may have set it since */
        yy_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
    }
    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING) {
        return 0;
    }
    yy_from =
        (int)((MDFA_TEXT < YY_G(yy_c_buf_p) ? MDFA_TEXT : YY_G(yy_c_buf_p)) - yy_buffer->yy_ch_buf);
    mdfa_yy_move(yy_from, 0,
                 yy_buffer->yy_buf_size - (YY_G(yy_n_chars) - yy_from) <= 1 GEN_PASS_TOO);
    yy_room = yy_buffer->yy_buf_size - YY_G(yy_n_chars) - 1;
    yy_room = yy_room < (int)(YY_READ_BUF_SIZE) ? yy_room : (int)(YY_READ_BUF_SIZE);
    MDFA_INPUT((MDFA_G(mdfa_limit)), yy_count, yy_room);
    if (yy_count < 0) {
        MDFA_FAIL("input in flex scanner failed");
        yy_count = 0;
    }
    mdfa_yy_set_size(YY_G(yy_n_chars) + yy_count GEN_PASS_TOO);
    if (yy_count == 0) {
        yy_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    }
    return yy_count;
}

/* At the end of a buffer's input: whether yywrap has found more. */
static int mdfa_yy_wrap(GEN_SCANNER) {
    GEN_GUTS
    YY_G(yy_did_buffer_switch_on_eof) = 0;
    if (MDFA_WRAP()) {
        return 0;
    }
    if (!YY_G(yy_did_buffer_switch_on_eof)) {
        MDFA_RESTART();
    }
    return 1;
}
