// The rest of the state, and the defaults for what the user's code did not define.
#if GEN_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif

#if GEN_REENTRANT
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r;
    FILE *yyout_r;
    int yyleng_r;
    int yylineno_r;
    int yy_flex_debug_r;
#if GEN_ARRAY
    char yytext_r[YYLMAX];
    char *yytext_ptr;
#else
    char *yytext_r;
#endif
#if GEN_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if GEN_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
    GEN_FIELDS
};

#if GEN_BRIDGE
#define yylval yyg->yylval_r
#endif
#if GEN_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#else
#if GEN_ARRAY
char yytext[YYLMAX];
#endif
#endif

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#if GEN_CXX
#define YY_FATAL_ERROR(yy_message) LexerError(yy_message)
#else
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message GEN_PASS_TOO)
#endif
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef ECHO
#if GEN_CXX
#define ECHO LexerOutput(yytext, yyleng)
#else
#define ECHO                                                 \
    do {                                                     \
        if (fwrite(yytext, 1, (size_t)yyleng, yyout) == 0) { \
        }                                                    \
    } while (0)
#endif
#endif

#if GEN_LINE_START
#define YY_RULE_SETUP                             \
    if (yyleng > 0) {                             \
        YY_AT_BOL() = yytext[yyleng - 1] == '\n'; \
    }                                             \
    YY_USER_ACTION
#else
#define YY_RULE_SETUP YY_USER_ACTION
#endif

#if !GEN_CXX
#define MDFA_FAIL YY_FATAL_ERROR
#define MDFA_WRAP() yywrap(GEN_PASS)
#define MDFA_RESTART() yyrestart(yyin GEN_PASS_TOO)
#define MDFA_CREATE_BUFFER() yy_create_buffer(yyin, YY_BUF_SIZE GEN_PASS_TOO)
#define MDFA_DELETE_BUFFER(yy_buffer) yy_delete_buffer(yy_buffer GEN_PASS_TOO)

MDFA_STATIC yynoreturn void yy_fatal_error(const char *yy_message GEN_AND_SCANNER) {
    GEN_GUTS
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}
#endif

#if !GEN_NO_YYALLOC
void *yyalloc(yy_size_t yy_size GEN_USERS_SCANNER) {
    GEN_GUTS
    return malloc(yy_size);
}
#endif

#if !GEN_NO_YYREALLOC
void *yyrealloc(void *yy_block, yy_size_t yy_size GEN_USERS_SCANNER) {
    GEN_GUTS
    return realloc(yy_block, yy_size);
}
#endif

#if !GEN_NO_YYFREE
void yyfree(void *yy_block GEN_USERS_SCANNER) {
    GEN_GUTS
    free(yy_block);
}
#endif
