// Buffers and their stack. The current one's position and size live in the scanner's state.
// GEN_YY is yy, except in the runtime of a class, which leaves flex's names to the user.
#if GEN_ASKS_TERMINAL
#if defined(__STRICT_ANSI__) && !defined(_POSIX_C_SOURCE) && !defined(__cplusplus)
extern int(fileno)(FILE *); /* strict C hides it */
#endif
#endif

/* Records the size of the current buffer's text, and ends that with two NULs. */
static void mdfa_yy_set_size(int yy_size GEN_AND_SCANNER) {
    GEN_GUTS
    YY_G(yy_n_chars) = YY_CURRENT_BUFFER_LVALUE->yy_n_chars = yy_size;
    MDFA_G(mdfa_limit) = YY_CURRENT_BUFFER_LVALUE->yy_ch_buf + yy_size;
    MDFA_G(mdfa_limit)[0] = MDFA_G(mdfa_limit)[1] = YY_END_OF_BUFFER_CHAR;
}

MDFA_STATIC void GEN_YY_load_buffer_state(GEN_SCANNER) {
    GEN_GUTS
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    YY_G(yy_n_chars) = yy_buffer->yy_n_chars;
    MDFA_G(mdfa_limit) = yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars;
    MDFA_TEXT = YY_G(yy_c_buf_p) = yy_buffer->yy_buf_pos;
    YY_G(yy_hold_char) = *yy_buffer->yy_buf_pos;
    MDFA_SET_IN(yy_buffer->yy_input_file);
    mdfa_yy_forget(GEN_PASS);
}

/* Makes room for the current buffer and one more. */
MDFA_STATIC void GEN_YYensure_buffer_stack(GEN_SCANNER) {
    GEN_GUTS
    const size_t yy_old = YY_G(yy_buffer_stack_max);
    if (yy_old < YY_G(yy_buffer_stack_top) + 2) {
        const size_t yy_new = 2 * yy_old + 2;
        YY_G(yy_buffer_stack) = (YY_BUFFER_STATE *)mdfa_yy_allocate(
            YY_G(yy_buffer_stack), yy_new * sizeof(YY_BUFFER_STATE) GEN_PASS_TOO);
        memset(YY_G(yy_buffer_stack) + yy_old, 0, (yy_new - yy_old) * sizeof(YY_BUFFER_STATE));
        YY_G(yy_buffer_stack_max) = yy_new;
    }
}

void GEN_YY_flush_buffer(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER) {
    GEN_GUTS
    if (!yy_buffer) {
        return;
    }
    yy_buffer->yy_n_chars = 0;
    yy_buffer->yy_ch_buf[0] = yy_buffer->yy_ch_buf[1] = YY_END_OF_BUFFER_CHAR;
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yy_buffer == YY_CURRENT_BUFFER) {
        GEN_YY_load_buffer_state(GEN_PASS);
    }
}

MDFA_STATIC void GEN_YY_init_buffer(YY_BUFFER_STATE yy_buffer, GEN_FILE *yy_file GEN_AND_SCANNER) {
    const int yy_errno = errno;
    GEN_YY_flush_buffer(yy_buffer GEN_PASS_TOO);
    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_fill_buffer = 1;
    yy_buffer->yy_is_interactive = GEN_IS_INTERACTIVE;
    errno = yy_errno;
}

/* A buffer that has no text yet, and starts at the first line. */
static YY_BUFFER_STATE mdfa_yy_new_buffer(GEN_SCANNER) {
    YY_BUFFER_STATE yy_buffer =
        (YY_BUFFER_STATE)mdfa_yy_allocate(NULL, sizeof(struct yy_buffer_state) GEN_PASS_TOO);
    memset(yy_buffer, 0, sizeof *yy_buffer);
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_bs_lineno = 1;
    return yy_buffer;
}

YY_BUFFER_STATE GEN_YY_create_buffer(GEN_FILE *yy_file, int yy_size GEN_AND_SCANNER) {
    YY_BUFFER_STATE yy_buffer = mdfa_yy_new_buffer(GEN_PASS);
    yy_buffer->yy_buf_size = yy_size > 0 ? yy_size : 0;
    yy_buffer->yy_ch_buf =
        (char *)mdfa_yy_allocate(NULL, (size_t)yy_buffer->yy_buf_size + 2 GEN_PASS_TOO);
    yy_buffer->yy_is_our_buffer = 1;
    GEN_YY_init_buffer(yy_buffer, yy_file GEN_PASS_TOO);
    return yy_buffer;
}

void GEN_YY_delete_buffer(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER) {
    GEN_GUTS
    if (!yy_buffer) {
        return;
    }
    if (yy_buffer == YY_CURRENT_BUFFER) {
        YY_CURRENT_BUFFER_LVALUE = NULL;
    }
    if (yy_buffer->yy_is_our_buffer) {
        yyfree(yy_buffer->yy_ch_buf GEN_USERS_TOO);
    }
    yyfree(yy_buffer GEN_USERS_TOO);
}

/* The current buffer; a new one for yyin if there is none. */
MDFA_STATIC YY_BUFFER_STATE mdfa_yy_buffer(GEN_SCANNER) {
    GEN_GUTS
    if (!YY_CURRENT_BUFFER) {
        YY_BUFFER_STATE yy_buffer = MDFA_CREATE_BUFFER();
        GEN_YYensure_buffer_stack(GEN_PASS);
        YY_CURRENT_BUFFER_LVALUE = yy_buffer;
        GEN_YY_load_buffer_state(GEN_PASS);
    }
    return YY_CURRENT_BUFFER_LVALUE;
}

void GEN_YYrestart(GEN_FILE *yy_file GEN_AND_SCANNER) {
    GEN_YY_init_buffer(mdfa_yy_buffer(GEN_PASS), yy_file GEN_PASS_TOO);
    GEN_YY_load_buffer_state(GEN_PASS);
}

/* Sets the current buffer aside, on the stack if `yy_push` is 1, and goes on with another. */
static void mdfa_yy_enter(YY_BUFFER_STATE yy_buffer, size_t yy_push GEN_AND_SCANNER) {
    GEN_GUTS
    GEN_YYensure_buffer_stack(GEN_PASS);
    if (YY_CURRENT_BUFFER_LVALUE) {
        *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
        YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = YY_G(yy_c_buf_p);
        YY_G(yy_buffer_stack_top) += yy_push;
    }
    YY_CURRENT_BUFFER_LVALUE = yy_buffer;
    if (yy_buffer) {
        GEN_YY_load_buffer_state(GEN_PASS);
    }
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

void GEN_YY_switch_to_buffer(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER) {
    GEN_GUTS
    if (yy_buffer != YY_CURRENT_BUFFER) {
        mdfa_yy_enter(yy_buffer, 0 GEN_PASS_TOO);
    }
}

void GEN_YYpush_buffer_state(YY_BUFFER_STATE yy_buffer GEN_AND_SCANNER) {
    if (yy_buffer) {
        mdfa_yy_enter(yy_buffer, 1 GEN_PASS_TOO);
    }
}

void GEN_YYpop_buffer_state(GEN_SCANNER) {
    GEN_GUTS
    if (!YY_CURRENT_BUFFER) {
        return;
    }
    MDFA_DELETE_BUFFER(YY_CURRENT_BUFFER_LVALUE);
    YY_CURRENT_BUFFER_LVALUE = NULL;
    YY_G(yy_buffer_stack_top) -= YY_G(yy_buffer_stack_top) > 0;
    if (YY_CURRENT_BUFFER_LVALUE) {
        GEN_YY_load_buffer_state(GEN_PASS);
        YY_G(yy_did_buffer_switch_on_eof) = 1;
    }
}

#if !GEN_NO_YY_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size GEN_AND_SCANNER) {
    YY_BUFFER_STATE yy_buffer;
    if (yy_size < 2 || yy_size > INT32_MAX || yy_base[yy_size - 2] || yy_base[yy_size - 1]) {
        return NULL;
    }
    yy_buffer = mdfa_yy_new_buffer(GEN_PASS);
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_base;
    yy_buffer->yy_buf_size = yy_buffer->yy_n_chars = (int)(yy_size - 2);
    GEN_YY_switch_to_buffer(yy_buffer GEN_PASS_TOO);
    return yy_buffer;
}
#endif

#if !GEN_NO_YY_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length GEN_AND_SCANNER) {
    GEN_GUTS
    YY_BUFFER_STATE yy_buffer;
    char *yy_copy;
    if (yy_length < 0 || yy_length > INT32_MAX - 2) {
        MDFA_FAIL("bad length in yy_scan_bytes()");
    }
    yy_copy = (char *)mdfa_yy_allocate(NULL, (size_t)yy_length + 2 GEN_PASS_TOO);
    if (yy_length > 0) {
        memcpy(yy_copy, yy_bytes, (size_t)yy_length);
    }
    yy_copy[yy_length] = yy_copy[yy_length + 1] = YY_END_OF_BUFFER_CHAR;
    yy_buffer = yy_scan_buffer(yy_copy, (size_t)yy_length + 2 GEN_PASS_TOO);
    yy_buffer->yy_is_our_buffer = 1;
    return yy_buffer;
}
#endif

#if !GEN_NO_YY_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yy_string GEN_AND_SCANNER) {
    const size_t yy_length = strlen(yy_string);
    return yy_scan_bytes(yy_string, yy_length <= INT32_MAX ? (int)yy_length : -1 GEN_PASS_TOO);
}
#endif
