// A C++ scanner runs the runtime of a reentrant C one, on the members of its class.
namespace {
/* Names the protected members, so that plain functions can reach them by pointers to members. */
struct mdfa_yy_access : GEN_CLASS {
    using GEN_CLASS::yy_buffer_stack;
    using GEN_CLASS::yy_buffer_stack_max;
    using GEN_CLASS::yy_buffer_stack_top;
    using GEN_CLASS::yy_c_buf_p;
    using GEN_CLASS::yy_did_buffer_switch_on_eof;
    using GEN_CLASS::yy_flex_debug;
    using GEN_CLASS::yy_full_match;
    using GEN_CLASS::yy_get_next_buffer;
    using GEN_CLASS::yy_get_previous_state;
    using GEN_CLASS::yy_hold_char;
    using GEN_CLASS::yy_init;
    using GEN_CLASS::yy_lp;
    using GEN_CLASS::yy_more_flag;
    using GEN_CLASS::yy_more_len;
    using GEN_CLASS::yy_n_chars;
    using GEN_CLASS::yy_start;
    using GEN_CLASS::yy_start_stack;
    using GEN_CLASS::yy_start_stack_depth;
    using GEN_CLASS::yy_start_stack_ptr;
    using GEN_CLASS::yy_state_buf;
    using GEN_CLASS::yyin;
    using GEN_CLASS::yyleng;
    using GEN_CLASS::yylineno;
    using GEN_CLASS::yyout;
    using GEN_CLASS::yytext;
};

#undef MDFA_SELF
#undef YY_G
#define MDFA_SELF yyscanner
#define YY_G(yy_field) (yyscanner->*&mdfa_yy_access::yy_field)
#define yytext YY_G(yytext)
#define yyleng YY_G(yyleng)
#define yylineno YY_G(yylineno)
#define yy_flex_debug YY_G(yy_flex_debug)

/* The user's macros expect to stand in members, and two that the tables would need are free. */
#define MDFA_FAIL(yy_message) \
    (YY_G(yy_full_match) = const_cast<char *>(yy_message), YY_G(yy_get_previous_state)())
#define MDFA_INPUT(yy_into, yy_count, yy_most) \
    (YY_G(yy_lp) = (yy_most), (yy_count) = YY_G(yy_get_next_buffer)())
