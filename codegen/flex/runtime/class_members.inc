// The end of that runtime, and the members of the class that call it.
#undef MDFA_SELF
#undef YY_G
#undef yytext
#undef yyleng
#undef yylineno
#undef yy_flex_debug
#define MDFA_SELF this
#define YY_G(yy_field) (yy_field)
} // namespace

#ifndef YY_INPUT
#define YY_INPUT(yy_into, yy_count, yy_most) (yy_count) = LexerInput(yy_into, yy_most)
#endif

int yyFlexLexer::yy_get_next_buffer() {
    int yy_count = 0;
    YY_INPUT((MDFA_G(mdfa_limit)), yy_count, yy_lp);
    return yy_count;
}

yy_state_type yyFlexLexer::yy_try_NUL_trans(yy_state_type) {
    return yywrap();
}

yy_state_type yyFlexLexer::yy_get_previous_state() {
    YY_FATAL_ERROR(yy_full_match);
    return 0;
}

yyFlexLexer::yyFlexLexer(std::istream *yy_in, std::ostream *yy_out)
    : yyin(yy_in ? yy_in->rdbuf() : std::cin.rdbuf()),
      yyout(yy_out ? yy_out->rdbuf() : std::cout.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream &yy_in, std::ostream &yy_out)
    : yyin(yy_in.rdbuf()), yyout(yy_out.rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    yytext = yy_c_buf_p = NULL;
    yy_hold_char = 0;
    yylineno = 1;
    yyleng = yy_flex_debug = yy_n_chars = yy_init = yy_start = yy_did_buffer_switch_on_eof = 0;
    yy_more_flag = yy_more_len = yy_more_offset = yy_prev_more_offset = 0;
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_state_buf = (yy_state_type *)(void *)new mdfa_yy_fields();
}

yyFlexLexer::~yyFlexLexer() {
    mdfa_yy_clear(this);
    delete (mdfa_yy_fields *)(void *)yy_state_buf;
}

/* An interactive scanner takes no byte from the stream before it needs it. */
int yyFlexLexer::LexerInput(char *yy_into, int yy_most) {
    if (yyin.eof() || yyin.fail()) {
        return 0;
    }
#ifdef YY_INTERACTIVE
    yy_most = 1;
#endif
    yyin.read(yy_into, yy_most);
    return yyin.bad() ? -1 : (int)yyin.gcount();
}

void yyFlexLexer::LexerOutput(const char *yy_text, int yy_size) {
    yyout.write(yy_text, yy_size);
}

void yyFlexLexer::LexerError(const char *yy_message) {
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

void yyFlexLexer::switch_streams(std::istream &yy_in, std::ostream &yy_out) {
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_in, YY_BUF_SIZE));
    yyout.rdbuf(yy_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_in, std::ostream *yy_out) {
    switch_streams(yy_in ? *yy_in : yyin, yy_out ? *yy_out : yyout);
}
void yyFlexLexer::yyrestart(std::istream &yy_in) {
    mdfa_yyrestart(yy_in.rdbuf(), this);
}
void yyFlexLexer::yyrestart(std::istream *yy_in) {
    yyrestart(yy_in ? *yy_in : yyin);
}
YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yy_in, int yy_size) {
    return mdfa_yy_create_buffer(yy_in.rdbuf(), yy_size, this);
}
YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_in, int yy_size) {
    return yy_create_buffer(*yy_in, yy_size);
}
void yyFlexLexer::yy_init_buffer(YY_BUFFER_STATE yy_buffer, std::istream &yy_in) {
    mdfa_yy_init_buffer(yy_buffer, yy_in.rdbuf(), this);
}
void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yy_buffer) {
    mdfa_yy_delete_buffer(yy_buffer, this);
}
void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yy_buffer) {
    mdfa_yy_flush_buffer(yy_buffer, this);
}
void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer) {
    mdfa_yy_switch_to_buffer(yy_buffer, this);
}
void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yy_buffer) {
    mdfa_yypush_buffer_state(yy_buffer, this);
}
void yyFlexLexer::yypop_buffer_state() {
    mdfa_yypop_buffer_state(this);
}
void yyFlexLexer::yy_load_buffer_state() {
    mdfa_yy_load_buffer_state(this);
}
void yyFlexLexer::yyensure_buffer_stack() {
    mdfa_yyensure_buffer_stack(this);
}
#if !GEN_NO_UNPUT
#ifndef YY_NO_UNPUT
void yyFlexLexer::yyunput(int yy_c, char *yy_bp) {
    mdfa_yyunput(yy_c, yy_bp, this);
}
#endif
#endif
#ifndef YY_NO_INPUT
int yyFlexLexer::yyinput() {
    return mdfa_yyinput(this);
}
#endif
void yyFlexLexer::yy_push_state(int yy_condition) {
    mdfa_yy_push_state(yy_condition, this);
}
void yyFlexLexer::yy_pop_state() {
    mdfa_yy_pop_state(this);
}
int yyFlexLexer::yy_top_state() {
    return mdfa_yy_top_state(this);
}

#if GEN_SUBCLASS
int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif
