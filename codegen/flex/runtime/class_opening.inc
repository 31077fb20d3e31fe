// A C++ scanner runs the runtime of a reentrant C one, on the members of its class.
namespace {
/* Names the protected members, so that plain functions can reach them by pointers to members. */
struct mdfa_yy_access : yyFlexLexer {
    using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_buffer_stack_top;
    using yyFlexLexer::yy_c_buf_p;
    using yyFlexLexer::yy_did_buffer_switch_on_eof;
    using yyFlexLexer::yy_flex_debug;
    using yyFlexLexer::yy_full_match;
    using yyFlexLexer::yy_get_next_buffer;
    using yyFlexLexer::yy_get_previous_state;
    using yyFlexLexer::yy_hold_char;
    using yyFlexLexer::yy_init;
    using yyFlexLexer::yy_lp;
    using yyFlexLexer::yy_more_flag;
    using yyFlexLexer::yy_more_len;
    using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_start;
    using yyFlexLexer::yy_start_stack;
    using yyFlexLexer::yy_start_stack_depth;
    using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_state_buf;
    using yyFlexLexer::yy_try_NUL_trans;
    using yyFlexLexer::yyin;
    using yyFlexLexer::yyleng;
    using yyFlexLexer::yylineno;
    using yyFlexLexer::yyout;
    using yyFlexLexer::yytext;
};

#undef MDFA_SELF
#undef YY_G
#define MDFA_SELF yyscanner
#define YY_G(yy_field) (yyscanner->*&mdfa_yy_access::yy_field)
#define yytext YY_G(yytext)
#define yyleng YY_G(yyleng)
#define yylineno YY_G(yylineno)
#define yy_flex_debug YY_G(yy_flex_debug)

/* The user's macros expect to stand in members, and three that the tables would need are free. */
#define MDFA_FAIL(yy_message) \
    (YY_G(yy_full_match) = const_cast<char *>(yy_message), YY_G(yy_get_previous_state)())
#define MDFA_INPUT(yy_into, yy_count, yy_most) \
    (YY_G(yy_lp) = (yy_most), (yy_count) = YY_G(yy_get_next_buffer)())
#define MDFA_WRAP() YY_G(yy_try_NUL_trans)(0)

/* A subclass may override these. */
#define MDFA_RESTART() yyscanner->yyrestart(YY_G(yyin))
#define MDFA_CREATE_BUFFER() yyscanner->yy_create_buffer(YY_G(yyin), YY_BUF_SIZE)
#define MDFA_DELETE_BUFFER(yy_buffer) yyscanner->yy_delete_buffer(yy_buffer)
