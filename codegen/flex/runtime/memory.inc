// Memory, and forgetting what was known of the text.
/* Allocates or resizes. A user's yyrealloc need not take a null pointer. */
static void *mdfa_yy_allocate(void *yy_block, size_t yy_size GEN_AND_SCANNER) {
    GEN_GUTS
    yy_block =
        yy_block ? yyrealloc(yy_block, yy_size GEN_USERS_TOO) : yyalloc(yy_size GEN_USERS_TOO);
    if (!yy_block) {
        MDFA_FAIL("out of dynamic memory in the scanner");
    }
    return yy_block;
}

#if GEN_SCRATCH
/* Working memory of at least that size, which keeps its content until it has to grow. */
static void *mdfa_yy_scratch(int yy_use, size_t yy_size GEN_AND_SCANNER) {
    GEN_GUTS
    if (MDFA_G(mdfa_scratch_size)[yy_use] < yy_size) {
        MDFA_G(mdfa_scratch)
        [yy_use] = mdfa_yy_allocate(MDFA_G(mdfa_scratch)[yy_use], 2 * yy_size GEN_PASS_TOO);
        MDFA_G(mdfa_scratch_size)[yy_use] = 2 * yy_size;
    }
    return MDFA_G(mdfa_scratch)[yy_use];
}
#endif

/* Drops what scans have found out about the text, which is about to change or be read again. */
MDFA_INLINE void mdfa_yy_forget(GEN_SCANNER) {
    GEN_GUTS
#if GEN_MEMO_SIZE
    MDFA_G(mdfa_scan_count) = 0;
#endif
#if GEN_SPLITS
    MDFA_G(mdfa_memo_size) = 0;
#endif
}
