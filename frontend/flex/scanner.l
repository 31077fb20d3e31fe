/* The structure of a flex file. Patterns and actions have scanners of their own, after which this
   one restarts where they ended. As in flex, keywords ignore case. */

%option reentrant prefix="flex_file_" extra-type="FlexReader *"
%option 8bit batch caseless never-interactive nodefault warn nounistd
%option noyywrap noinput nounput noyyalloc noyyrealloc noyyfree

%{
#include "frontend/flex/reader.h"

#define YY_DECL static void scan(FlexReader *reader, void *yyscanner)
#define YY_INPUT(buffer, size, capacity) ((size) = SCANNER_READ(buffer, capacity))
#define YY_FATAL_ERROR SCANNER_FAIL
#define YY_USER_ACTION SCANNER_ADVANCE();

#define TOKEN (reader->feed.token)
#define BLOCK_BODY ((Span){reader->block.end, TOKEN.start})
#define FAIL_AT_BLOCK(message) READER_FAIL_AT(reader, reader->block, message)

/* Lets a helper read on from the token, and then scans the rest, as rules unless told. */
#define HAND_OVER(helper) do { \
        helper(reader); \
        feed_from(&reader->feed, (Span){TOKEN.end, reader->feed.unread.end}); \
        yyrestart(stdin, yyscanner); /* YY_INPUT never reads the file */ \
        BEGIN(RULES); \
    } while (0)
%}

%x BLOCK COMMENT CONDITION_NAMES OPTIONS PROLOGUE PROLOGUE_BLOCK RULES SELECTION SELECTED

BLANK       [ \t\f]
NAME        [a-z_][a-z0-9_-]*
REST        [^\n]*\n?
ONE_LINE_COMMENT  "/*"([^*\n]|"*"+[^*/\n])*"*"+"/"

%%

<INITIAL>{
^"%%"{REST}                 begin_rules(reader); BEGIN(PROLOGUE);
^"%{"{REST}                 reader->block = TOKEN; BEGIN(BLOCK);
^"%top"{BLANK}*"{"          HAND_OVER(read_top_block); BEGIN(INITIAL);
^"%top"                     READER_FAIL(reader, "expected '{' after %%top");
^"%s"{NAME}?                reader->declares_exclusive = false; BEGIN(CONDITION_NAMES);
^"%x"{NAME}?                reader->declares_exclusive = true; BEGIN(CONDITION_NAMES);
^"%option"                  BEGIN(OPTIONS);
^"%array"{REST}             reader->file->options.switches[FLEX_ARRAY] = SETTING_ON;
^"%pointer"{REST}           reader->file->options.switches[FLEX_ARRAY] = SETTING_OFF;
^"%"[aceknopr]([0-9]*{BLANK}*\n|{BLANK}{REST})  /* a table size, from AT&T lex */
^"%"[^ \t\n]*               READER_FAIL(reader, "unknown directive: expected %%option, %%s, %%x, %%top, %%{ or %%%%");
^"#"{BLANK}*"line"{BLANK}{REST}  read_line_directive(reader);
^{BLANK}+[^ \t\f\n]{REST}   add_code(reader, &reader->file->declarations, TOKEN);
"/*"                        reader->block = TOKEN; BEGIN(COMMENT);
^{NAME}[^\n]*               read_definition(reader);
{BLANK}|\n                  /* skipped */
.                           READER_FAIL(reader, "expected a definition, a %%directive or %%%%; C code must be indented or stand in %%{ %%}");
<<EOF>>                     TOKEN.start = TOKEN.end; READER_FAIL(reader, "expected a line of %%%% and the rules before the end of the file");
}

<BLOCK>{
^"%}"{REST}                 add_code(reader, &reader->file->declarations, BLOCK_BODY); BEGIN(INITIAL);
[^\n]+|\n                   /* code */
}

<BLOCK,PROLOGUE_BLOCK><<EOF>>  FAIL_AT_BLOCK("expected a line that starts with %%} to close this block");

<COMMENT>{
"*/"                        add_code(reader, &reader->file->declarations, (Span){reader->block.start, TOKEN.end}); BEGIN(INITIAL);
[^*]+|"*"                   /* its text */
<<EOF>>                     FAIL_AT_BLOCK("expected '*/' to close this comment");
}

<CONDITION_NAMES,OPTIONS>{
\n                          BEGIN(INITIAL);
{BLANK}+|{ONE_LINE_COMMENT} /* skipped */
<<EOF>>                     READER_FAIL(reader, "expected a line of %%%% and the rules after this");
}

<CONDITION_NAMES>{NAME}     read_condition_name(reader);
<CONDITION_NAMES>.          READER_FAIL(reader, "expected the name of a start condition");

<OPTIONS>{
[a-z0-9_+-]+({BLANK}*"="{BLANK}*(\"[^"\n]*\"|[^ \t\n"]*))?  read_option(reader);
.                           READER_FAIL(reader, "expected an option such as noyywrap or prefix=\"name\"");
}

<PROLOGUE>{
{BLANK}*"%{"{REST}          {
                                KEEP((uint32_t)(strchr(yytext, '{') + 1 - yytext));
                                reader->block = TOKEN;
                                BEGIN(PROLOGUE_BLOCK);
                            }
{BLANK}{REST}|\n            add_code(reader, &reader->file->prologue, TOKEN);
.                           KEEP(0); BEGIN(RULES);
}

<PROLOGUE_BLOCK>{
"%}"                        add_code(reader, &reader->file->prologue, BLOCK_BODY); BEGIN(PROLOGUE);
[^%]+|"%"                   /* code */
}

<RULES>{
"%%"{REST}                  reader->file->epilogue = (Span){TOKEN.end, reader->feed.unread.end}; finish_rules(reader); return;
{BLANK}+|\n                 /* skipped */
"%{"|"/*"|"//"              HAND_OVER(read_stray_code);
"<"                         BEGIN(SELECTION);
"}"                         close_scope(reader);
}

<PROLOGUE,RULES><<EOF>>     finish_rules(reader); return;

<SELECTION>{
{NAME}|"*"                  select_condition(reader);
","|{BLANK}|\n              /* skipped */
">"                         {
                                if (reader->selected.count == reader->scoped_count) READER_FAIL(reader, "expected a start condition before '>'");
                                BEGIN(SELECTED);
                            }
.                           READER_FAIL(reader, "expected a start condition, ',' or '>'; write \"<\" to match that character");
}

<SELECTED>{
({BLANK}*({ONE_LINE_COMMENT}{BLANK}*)?\n)+{BLANK}*  /* the rule may follow on a later line */
{BLANK}                     READER_FAIL(reader, "expected a pattern or '{' right after the start conditions");
"{"                         open_scope(reader); BEGIN(RULES);
"{"{NAME}"}"                HAND_OVER(read_rule);
}

<SELECTION,SELECTED><<EOF>> READER_FAIL(reader, "expected the rest of the rule after this");

<RULES,SELECTED>{
"<<EOF>>"                   HAND_OVER(read_end_rule);
.                           HAND_OVER(read_rule);
}

%%

DEFINE_SCANNER_ALLOCATORS

void flex_scan(FlexReader *reader) {
    void *scanner = NULL;
    yylex_init_extra(reader, &scanner);
    scan(reader, scanner);
    yylex_destroy(scanner);
}
