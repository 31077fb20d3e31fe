// What the user's code may use, ahead of it.
//
// From that code on, every name that the runtime uses starts with yy or mdfa, or is libc's: any
// other could be one of the user's macros, or a start condition.
#if defined(__GNUC__)
#define MDFA_UNUSED __attribute__((unused))
#define yynoreturn __attribute__((noreturn))
#else
#define MDFA_UNUSED
#define yynoreturn
#endif
#define MDFA_STATIC static MDFA_UNUSED
#define yyconst const

typedef flex_uint8_t YY_CHAR;
typedef int yy_state_type;

#if GEN_DEBUG
#define FLEX_DEBUG
#endif
#if GEN_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#define YY_NUM_RULES GEN_RULE_COUNT
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yy_condition) (YY_END_OF_BUFFER + 1 + (yy_condition))
#define YY_SC_TO_UI(yy_c) ((YY_CHAR)(yy_c))

#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof(yy_state_type))
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2
#if GEN_NO_INPUT
#ifndef YY_NO_INPUT
#define YY_NO_INPUT 1
#endif
#endif
#if !GEN_UNISTD
#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H 1
#endif
#endif

#if GEN_SCRATCH
enum {
    MDFA_SCANS,
    MDFA_COPY,
    MDFA_MARKS,
    MDFA_MEMOS,
    MDFA_TOKEN,
    MDFA_VERDICTS,
    MDFA_SCRATCH_COUNT
};
#endif

#if GEN_CXX
/* FlexLexer.h may be flex's, so the class has no room for more: the rest hangs from a member. */
namespace {
struct mdfa_yy_fields {
    GEN_FIELDS
};
} // namespace
#define MDFA_SELF this
#define YY_G(yy_field) (yy_field)
#define MDFA_G(yy_field) (((mdfa_yy_fields *)(void *)YY_G(yy_state_buf))->yy_field)
#define yytext_ptr yytext
#define MDFA_TEXT yytext
#define MDFA_IN (YY_G(yyin).rdbuf())
#define MDFA_SET_IN(yy_file) YY_G(yyin).rdbuf(yy_file)
#if GEN_SUBCLASS
#define YY_DECL int GEN_SUBCLASS::yylex()
#endif
#else
#define MDFA_G YY_G
#define MDFA_IN yyin
#define MDFA_SET_IN(yy_file) (yyin = (yy_file))
#if GEN_REENTRANT
#define YY_G(yy_field) yyg->yy_field
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yyleng yyg->yyleng_r
#define yytext yyg->yytext_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#if GEN_ARRAY
#define MDFA_TEXT yyg->yytext_ptr
#else
#define MDFA_TEXT yytext
#define yytext_ptr yytext_r
#endif
#else
#define YY_G(yy_field) (yy_field)
GEN_FIELDS
extern int yy_flex_debug;
FILE *yyin = NULL;
FILE *yyout = NULL;
int yyleng;
int yylineno = 1;
int yy_flex_debug = GEN_DEBUG_VALUE;
#if GEN_ARRAY
static char *yytext_ptr;
#else
char *yytext;
#define yytext_ptr yytext
#endif
#define MDFA_TEXT yytext_ptr
#endif
#endif

#define BEGIN YY_G(yy_start) = 1 + 2 *
#define YY_START ((YY_G(yy_start) - 1) / 2)
#define YYSTATE YY_START
#define YY_CURRENT_BUFFER_LVALUE YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YY_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin GEN_USERS_TOO)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER GEN_USERS_TOO)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define unput(yy_c) yyunput(yy_c, MDFA_TEXT GEN_USERS_TOO)

/* These are blocks, so that they work with or without a semicolon. */
#define yy_set_bol(yy_value) \
    { mdfa_yy_buffer(GEN_PASS)->yy_at_bol = (yy_value); }
#define yy_set_interactive(yy_value) \
    { mdfa_yy_buffer(GEN_PASS)->yy_is_interactive = (yy_value); }
#if GEN_REJECT
#define REJECT \
    { goto mdfa_reject; }
#else
#define REJECT REJECT_needs_the_option_reject
#endif

#if GEN_OWN_LESS_LINENO
#define yyless(yy_length)                             \
    do {                                              \
        int yyless_macro_arg = (int)(yy_length);      \
        mdfa_yy_reveal(GEN_OWNER);                    \
        YY_LESS_LINENO(yyless_macro_arg);             \
        mdfa_yy_less(yyless_macro_arg GEN_OWNER_TOO); \
    } while (0)
#else
#define yyless(yy_length) mdfa_yy_less((int)(yy_length)GEN_OWNER_TOO)
#endif

/* What a file's own yyless is made of. */
#define MDFA_KEEPING(yy_length) (MDFA_TEXT + YY_MORE_ADJ + ((yy_length)-GEN_KEPT))
#define YY_RESTORE_YY_MORE_OFFSET
#define YY_DO_BEFORE_ACTION    \
    mdfa_yy_forget(GEN_OWNER); \
    mdfa_yy_take(yy_bp, yy_cp GEN_OWNER_TOO);
#if GEN_LINES
#define YY_LINENO_REWIND_TO(yy_to) mdfa_yy_count_lines(yy_to, YY_G(yy_c_buf_p), -1 GEN_OWNER_TOO)
#else
#define YY_LINENO_REWIND_TO(yy_to)
#endif
#define YY_LESS_LINENO(yy_length) YY_LINENO_REWIND_TO(MDFA_KEEPING(yy_length))

#if GEN_YYMORE
#define yymore() (YY_G(yy_more_flag) = 1)
#define YY_MORE_ADJ YY_G(yy_more_len)
#else
#define yymore() yymore_needs_the_option_yymore
#define YY_MORE_ADJ 0
#endif

#if GEN_CXX
#if !GEN_YYWRAP
int yyFlexLexer::yywrap() {
    return 1;
}
#endif

namespace {
#else
#if !GEN_YYWRAP
#define YY_SKIP_YYWRAP
#define yywrap(GEN_PASS) 1
#endif

MDFA_STATIC yynoreturn void yy_fatal_error(const char *yy_message GEN_AND_SCANNER);
MDFA_STATIC void yy_load_buffer_state(GEN_SCANNER);
MDFA_STATIC void yy_init_buffer(YY_BUFFER_STATE yy_buffer, GEN_FILE *yy_file GEN_AND_SCANNER);
MDFA_STATIC void yyensure_buffer_stack(GEN_SCANNER);
#endif
MDFA_STATIC YY_BUFFER_STATE mdfa_yy_buffer(GEN_SCANNER);
MDFA_STATIC void mdfa_yy_reveal(GEN_SCANNER);
MDFA_STATIC void mdfa_yy_less(int yy_length GEN_AND_SCANNER);
#if GEN_CXX
} // namespace
#endif

/* The longest match at the start of the unread text. */
typedef struct {
    int yy_verdict;
    size_t yy_length;
} mdfa_yy_match;

MDFA_INLINE mdfa_yy_match mdfa_yy_matched(int verdict, size_t length) {
    mdfa_yy_match match;
    match.yy_verdict = verdict;
    match.yy_length = length;
    return match;
}

#if !GEN_SMALL
MDFA_INLINE mdfa_yy_match mdfa_yy_scan(unsigned start, const char *next, const char *limit) {
    const mdfa_match match =
        GEN_LOOP(start, (mdfa_cursor)next, (mdfa_cursor)next, (mdfa_cursor)limit);
    return mdfa_yy_matched(match.rule, (size_t)(match.end - (mdfa_cursor)next));
}
#endif

#if GEN_KEYWORDS
MDFA_ALWAYS_INLINE mdfa_yy_match mdfa_yy_or_keyword(mdfa_yy_match match, unsigned start,
                                                    const char *next, const char *limit) {
    match.yy_verdict = mdfa_yy_keyword(match.yy_verdict, start, (mdfa_cursor)next, match.yy_length,
                                       (mdfa_cursor)limit);
    return match;
}
#endif

MDFA_INLINE mdfa_yy_match mdfa_yy_match_of(const GEN_LOOP_munch *munch) {
    return mdfa_yy_matched(munch->rule, munch->length);
}

MDFA_INLINE size_t mdfa_yy_reach_of(const GEN_LOOP_munch *munch) {
    return munch->reach;
}

/* Reads on by table, and returns whether more text could make the match longer. */
MDFA_INLINE int mdfa_yy_wants_more(GEN_LOOP_munch *munch, const char *next, const char *limit) {
    GEN_LOOP_read(munch, (mdfa_cursor)next, (mdfa_cursor)limit);
    return (mdfa_yy_leads_on[munch->state / 8] >> munch->state % 8) & 1;
}
