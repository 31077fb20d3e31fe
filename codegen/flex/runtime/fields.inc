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
GEN_STATIC char *mdfa_limit;    /* the end of the text in the buffer */
GEN_STATIC int mdfa_full_reads; /* in a row, up to a few */
GEN_STATIC char mdfa_hidden;    /* the byte after the token, once input() has left a NUL there */
#if GEN_LANES
GEN_STATIC struct mdfa_yy_foresight *mdfa_foresight;
GEN_STATIC char *mdfa_expected;  /* where the lanes' next token begins, or NULL */
GEN_STATIC char *mdfa_block;     /* where their text begins, or NULL */
GEN_STATIC char *mdfa_unchanged; /* where it is still as they saw it */
GEN_STATIC uint64_t mdfa_ends;   /* of their next tokens, within one word */
GEN_STATIC size_t mdfa_word;
GEN_STATIC unsigned mdfa_lane_entry;
GEN_STATIC long mdfa_rest;   /* tokens before they are tried again */
GEN_STATIC long mdfa_votes;  /* for that entry, before they are built */
GEN_STATIC long mdfa_misses; /* tokens in this block that they did not give */
#endif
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
