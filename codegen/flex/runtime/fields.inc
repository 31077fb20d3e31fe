// A scanner's state: static variables, or the fields of struct yyguts_t. Those named yy_ keep
// flex's meaning, since real scanners reach for them. A C++ class has those already.
#if !GEN_CXX
GEN_STATIC YY_BUFFER_STATE *yy_buffer_stack;
GEN_STATIC size_t yy_buffer_stack_top;
GEN_STATIC size_t yy_buffer_stack_max;
GEN_STATIC char *yy_c_buf_p;  /* the next byte; during an action, a NUL stands in for it */
GEN_STATIC char yy_hold_char; /* that byte */
GEN_STATIC int yy_n_chars;
GEN_STATIC int yy_init;
GEN_STATIC int yy_start; /* 1 + 2 * the start condition */
GEN_STATIC int yy_did_buffer_switch_on_eof;
#if GEN_STACK
GEN_STATIC int *yy_start_stack;
GEN_STATIC int yy_start_stack_ptr;
GEN_STATIC int yy_start_stack_depth;
#endif
#if GEN_YYMORE
GEN_STATIC int yy_more_flag;
GEN_STATIC int yy_more_len; /* the bytes in the buffer that yytext keeps from earlier tokens */
#if GEN_ARRAY
GEN_STATIC int yy_more_offset; /* the same in the array */
#endif
#endif
#endif
GEN_STATIC char *mdfa_limit; /* the end of the text in the buffer */
GEN_STATIC char mdfa_hidden; /* the byte after the token, once input() has left a NUL there */
#if GEN_MEMO_SIZE
GEN_STATIC size_t mdfa_scan_count; /* of the remembered scans */
#endif
#if GEN_SPLITS
GEN_STATIC size_t mdfa_memo_size; /* in ints; 0 whenever the text changes or moves */
#endif
#if GEN_SCRATCH
GEN_STATIC void *mdfa_scratch[MDFA_SCRATCH_COUNT];
GEN_STATIC size_t mdfa_scratch_size[MDFA_SCRATCH_COUNT];
#endif
