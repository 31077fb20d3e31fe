/* The classes of C++ scanners, from mindfa. The members and their order are those of flex 2.6.4, so
   a scanner from either generator works with the header of either.

   For a scanner with another prefix, define yyFlexLexer as its class and include this again. */
// NOLINTBEGIN: the names and the layout are flex's
#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

/* What all scanners have in common. */
class FlexLexer {
  public:
    virtual ~FlexLexer() {
    }

    const char *YYText() const {
        return yytext;
    }
    int YYLeng() const {
        return yyleng;
    }
    int lineno() const {
        return yylineno;
    } /* counts under %option yylineno */
    int debug() const {
        return yy_flex_debug;
    }
    void set_debug(int on) {
        yy_flex_debug = on;
    } /* traces under %option debug */

    virtual void yy_switch_to_buffer(yy_buffer_state *buffer) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *in, int size) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &in, int size) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *buffer) = 0;
    virtual void yyrestart(std::istream *in) = 0;
    virtual void yyrestart(std::istream &in) = 0;
    virtual int yylex() = 0;

    /* A null pointer keeps that stream. */
    virtual void switch_streams(std::istream *in, std::ostream *out) = 0;
    virtual void switch_streams(std::istream &in, std::ostream &out) = 0;

    int yylex(std::istream *in, std::ostream *out = 0) {
        return switch_streams(in, out), yylex();
    }
    int yylex(std::istream &in, std::ostream &out) {
        return switch_streams(in, out), yylex();
    }

  protected:
    char *yytext;
    int yyleng;
    int yylineno;
    int yy_flex_debug;
};
}
#endif

#if !defined(yyFlexLexerOnce) || defined(yyFlexLexer)
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer {
  public:
    /* Null pointers stand for std::cin and std::cout. */
    yyFlexLexer(std::istream *in = 0, std::ostream *out = 0);
    yyFlexLexer(std::istream &in, std::ostream &out);
    virtual ~yyFlexLexer();

    virtual int yylex();
    virtual int yywrap();
    virtual void switch_streams(std::istream *in = 0, std::ostream *out = 0);
    virtual void switch_streams(std::istream &in, std::ostream &out);
    void yyrestart(std::istream *in);
    void yyrestart(std::istream &in);

    yy_buffer_state *yy_create_buffer(std::istream *in, int size);
    yy_buffer_state *yy_create_buffer(std::istream &in, int size);
    void yy_delete_buffer(yy_buffer_state *buffer);
    void yy_switch_to_buffer(yy_buffer_state *buffer);
    void yypush_buffer_state(yy_buffer_state *buffer);
    void yypop_buffer_state();

  protected:
    /* Gives the count of bytes, 0 at the end, or -1 on an error. */
    virtual int LexerInput(char *room, int most);
    virtual void LexerOutput(const char *text, int size);
    virtual void LexerError(const char *message);

    /* For actions. */
    int yyinput();
    void yyunput(int byte, char *token);
    void yy_push_state(int condition);
    void yy_pop_state();
    int yy_top_state();
    void yy_flush_buffer(yy_buffer_state *buffer);

    /* For the scanner itself. */
    void yy_init_buffer(yy_buffer_state *buffer, std::istream &in);
    void yy_load_buffer_state();
    void yyensure_buffer_stack();
    int yy_get_next_buffer();
    yy_state_type yy_get_previous_state();
    yy_state_type yy_try_NUL_trans(yy_state_type state);

    int yy_start_stack_ptr, yy_start_stack_depth, *yy_start_stack;
    std::istream yyin;
    std::ostream yyout;
    char yy_hold_char; /* the byte under the NUL that ends yytext */
    int yy_n_chars;    /* in the buffer */
    char *yy_c_buf_p;  /* the next of them */
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    yy_buffer_state **yy_buffer_stack;

    /* Working state, which each generator uses in its own way. */
    yy_state_type yy_last_accepting_state;
    char *yy_last_accepting_cpos;
    yy_state_type *yy_state_buf, *yy_state_ptr;
    char *yy_full_match;
    int *yy_full_state;
    int yy_full_lp, yy_lp, yy_looking_for_trail_begin;
    int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;

  private:
    void ctor_common();
};
}
#endif
// NOLINTEND
