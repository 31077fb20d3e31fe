// Making, starting and destroying a scanner.
#if GEN_REENTRANT
/* `yy_allocator` is the scanner that yyalloc is given. */
static int mdfa_yy_create(yyscan_t *yy_scanner, struct yyguts_t *yy_allocator) {
    struct yyguts_t *yyg =
        yy_scanner ? (struct yyguts_t *)yyalloc(sizeof *yyg, yy_allocator) : NULL;
    if (yy_scanner) {
        *yy_scanner = yyg;
    }
    if (!yyg) {
        errno = yy_scanner ? ENOMEM : EINVAL;
        return 1;
    }
    memset((void *)yyg, 0, sizeof *yyg);
    if (yy_allocator) {
        yyg->yyextra_r = yy_allocator->yyextra_r;
    }
#if GEN_STDINIT
#undef YY_STDINIT
#define YY_STDINIT
#endif
#ifdef YY_STDINIT
    yyin = stdin;
    yyout = stdout;
#endif
    return 0;
}

int yylex_init(yyscan_t *yy_scanner) {
    return mdfa_yy_create(yy_scanner, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_scanner) {
    struct yyguts_t yy_allocator; /* so that a user's yyalloc sees yyextra already */
    memset((void *)&yy_allocator, 0, sizeof yy_allocator);
    yy_allocator.yyextra_r = yy_extra;
    return mdfa_yy_create(yy_scanner, &yy_allocator);
}
#endif

static void mdfa_yy_release(void *yy_block GEN_AND_SCANNER) {
    GEN_GUTS
    if (yy_block) {
        yyfree(yy_block GEN_USERS_TOO);
    }
}

/* Frees all but the scanner itself. A class leaves the buffers on its stack to its user. */
static void mdfa_yy_clear(GEN_SCANNER) {
    GEN_GUTS
    size_t yy_i;
#if GEN_CXX
    yy_i = YY_G(yy_buffer_stack_top);
#else
    yy_i = 0;
#endif
    for (; YY_G(yy_buffer_stack) && yy_i <= YY_G(yy_buffer_stack_top); yy_i++) {
        GEN_YY_delete_buffer(YY_G(yy_buffer_stack)[yy_i] GEN_PASS_TOO);
    }
    mdfa_yy_release(YY_G(yy_buffer_stack) GEN_PASS_TOO);
#if GEN_STACK
    mdfa_yy_release(YY_G(yy_start_stack) GEN_PASS_TOO);
#endif
#if GEN_SCRATCH
    for (yy_i = 0; yy_i < MDFA_SCRATCH_COUNT; yy_i++) {
        mdfa_yy_release(MDFA_G(mdfa_scratch)[yy_i] GEN_PASS_TOO);
        MDFA_G(mdfa_scratch)[yy_i] = NULL;
        MDFA_G(mdfa_scratch_size)[yy_i] = 0;
    }
#endif
}

#if !GEN_CXX
int yylex_destroy(GEN_SCANNER) {
    mdfa_yy_clear(GEN_PASS);
#if GEN_REENTRANT
    yyfree(yyscanner, yyscanner);
#else
    /* The next call of yylex starts afresh. */
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_c_buf_p = NULL;
    yy_init = yy_start = 0;
    yyin = yyout = NULL;
#if GEN_STACK
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
#endif
#if GEN_YYMORE
    yy_more_flag = 0;
#endif
#if GEN_LINES
    yylineno = 1;
#endif
#endif
    return 0;
}
#endif

/* What the first call of yylex does, after YY_USER_INIT. */
static void mdfa_yy_begin(GEN_SCANNER) {
    GEN_GUTS
    YY_BUFFER_STATE yy_buffer;
    YY_G(yy_start) = YY_G(yy_start) != 0 ? YY_G(yy_start) : 1;
#if GEN_CXX
    if (!YY_G(yyin)) {
        MDFA_SET_IN(std::cin.rdbuf());
    }
    if (!YY_G(yyout)) {
        YY_G(yyout).rdbuf(std::cout.rdbuf());
    }
#else
    yyin = yyin ? yyin : stdin;
    yyout = yyout ? yyout : stdout;
#endif
    yy_buffer = mdfa_yy_buffer(GEN_PASS);
    if (yy_buffer->yy_input_file || !yy_buffer->yy_fill_buffer) {
        MDFA_SET_IN(yy_buffer->yy_input_file);
    }
}
