/* The tokens of every pattern dialect. Values come from tokens.h and sets.h, which
   read the token from the source by its span. */

%option reentrant prefix="pattern_flex_" extra-type="PatternParser *"
%option 8bit batch never-interactive nodefault warn nounistd
%option noyywrap noinput nounput noyyalloc noyyrealloc noyyfree

%{
#include "frontend/memory.h"
#include "frontend/pattern/actions.h"
#include "frontend/pattern/definitions.h"
#include "frontend/pattern/scanner.h"
#include "frontend/pattern/sets.h"
#include "frontend/pattern/shorthands.h"
#include "frontend/pattern/textbook.h"
#include "frontend/pattern/tokens.h"

static void restart(PatternParser *parser);
static int start_condition(const PatternParser *parser, bool in_class);

#define YY_DECL int pattern_scan(PATTERN_YYSTYPE *value, PatternParser *parser, void *yyscanner)
#define YY_INPUT(buffer, size, capacity) ((size) = SCANNER_READ(buffer, capacity))
#define YY_FATAL_ERROR SCANNER_FAIL
#define YY_USER_ACTION SCANNER_ADVANCE();

#define YIELD(token, ...) do { value->TOKEN_##token = (__VA_ARGS__); return TOKEN_##token; } while (0)
#define NODE(kind, content) YIELD(LEAF, syntax_leaf(parser->tree, kind, content, parser->feed.token))
#define IN_CLASS (parser->class_phase != CLASS_CLOSED)

/* A set or a character is a member inside a class, and a node outside one. */
#define SET(set) do { if (IN_CLASS) YIELD(SET, set); NODE(NODE_CHARACTERS, set); } while (0)
#define CHARACTER(code) do { if (IN_CLASS) YIELD(CHARACTER, code); SET(set_of_character(parser, code)); } while (0)

/* The character after the first `skipped` bytes stands for itself. */
#define LITERAL(skipped) do { \
        if (parser->options.bytes) KEEP((skipped) + 1); \
        CHARACTER(token_character(parser, skipped)); \
    } while (0)
#define FIRST_CHARACTER() do { KEEP((uint32_t)slice_character_size(token_text(parser))); LITERAL(0); } while (0)
#define OPEN(capture) do { token_open_group(parser); YIELD(OPEN, capture); } while (0)
#define OPEN_LOOK(flags) do { token_open_group(parser); YIELD(OPEN_LOOK, flags); } while (0)
#define OPEN_CLASS() do { BEGIN(start_condition(parser, true)); return TOKEN_OPEN_CLASS; } while (0)
#define REFER(kind, skipped) YIELD(LEAF, token_reference(parser, kind, skipped))
#define LONE_BRACE "expected a count such as {2,5} here; write \\{ for the character"
#define NO_LOOKAROUND "expected a lookaround here, as the condition"
#define RESUME() BEGIN(start_condition(parser, IN_CLASS))
#define WARN(message) warn_at(parser->arena, parser->feed.source, parser->feed.token, message)
#define REFUSE(what, reason) PATTERN_FAIL(parser, "%s not supported: %s", what, reason)
%}

%x REGEX REGEX_CLASS PCRE PCRE_CLASS PYTHON PYTHON_CLASS SCRIPT SCRIPT_CLASS
%x QUOTED COMMENT CONDITION ASSERTION PYTHON_CONDITION
%x POSIX BASIC POSIX_CLASS LEX LEX_CLASS LEX_STRING LEX_COMMENT TEXTBOOK

TAIL        [\x80-\xBF]
CHARACTER   [\x00-\xFF]|[\xC2-\xDF]{TAIL}|[\xE0-\xEF]{TAIL}{2}|[\xF0-\xF4]{TAIL}{3}
HEX         [0-9A-Fa-f]
COUNT       "{"[0-9]+(","[0-9]*)?"}"
NAME        [A-Za-z_0-9\x80-\xFF]+
SCRIPT_NAME [A-Za-z_0-9$\x80-\xFF]+
GROUP       [-+][0-9]+|{NAME}
BOUNDS      [0-9]+|[0-9]*","[0-9]*
FLAGS       "^"?[A-Za-z]*("-"[A-Za-z]*)?
SUPERSCRIPT "⁰"|"¹"|"²"|"³"|"⁴"|"⁵"|"⁶"|"⁷"|"⁸"|"⁹"
PROPERTY    \\[pP]([A-Za-z]|"{"[^}\n]*"}")

%%

    /* What most dialects share. */

<REGEX,PCRE,PYTHON,SCRIPT,POSIX,LEX,TEXTBOOK>{
"|"                         token_alternative(parser); return TOKEN_OR;
")"                         {
                                if (YY_START == POSIX && parser->groups.count == 0) LITERAL(0);
                                token_close_group(parser);
                                return TOKEN_CLOSE;
                            }
}

<REGEX,PCRE,PYTHON,SCRIPT,POSIX,BASIC,LEX>{
"."                         SET(set_of_dot(parser));
"["                         OPEN_CLASS();
}

<REGEX,PCRE,PYTHON,SCRIPT,POSIX,BASIC>{
"&"                         if (!parser->options.boolean) LITERAL(0); return TOKEN_AND;
"~"                         if (!parser->options.boolean) LITERAL(0); return TOKEN_NOT;
"{"[A-Za-z_][A-Za-z0-9_]*"}"  {
                                if (pattern_is_defined(parser, true)) {
                                    pattern_expand(parser);
                                    restart(parser);
                                    YIELD(OPEN, 0);
                                }
                                KEEP(1);
                                if (YY_START == POSIX) PATTERN_FAIL(parser, LONE_BRACE);
                                LITERAL(0);
                            }
}
<REGEX,PCRE,PYTHON,SCRIPT,POSIX>{
"("                         OPEN(parser->flags & MODE_NAMED_ONLY ? 0 : token_capture(parser, 0));
"^"                         YIELD(LEAF, shorthand_line_start(parser));
"$"                         YIELD(LEAF, shorthand_line_end(parser));
}

<REGEX,PCRE,PYTHON,SCRIPT,POSIX,BASIC>\\[bB]  YIELD(LEAF, shorthand_word_boundary(parser, token_word_sides(parser)));

    /* In Python's comments, a backslash hides the character that would end them. */
<REGEX,PCRE,LEX>"(?#"[^)]*")"  /* a comment */
<PYTHON>"(?#"([^)\\]|\\(.|\n))*")"  /* a comment */
<REGEX,PCRE,PYTHON,LEX>"(?#"  PATTERN_FAIL(parser, "expected ')' to close this comment");

<REGEX,PCRE,PYTHON,SCRIPT,LEX>"(?"{FLAGS}":"  token_open_group(parser); token_flags(parser); YIELD(OPEN, 0);

<REGEX_CLASS,PCRE_CLASS,PYTHON_CLASS,SCRIPT_CLASS,POSIX_CLASS,LEX_CLASS>{
"{"[A-Za-z_][A-Za-z0-9_]*"}"  {
                                if (pattern_is_defined(parser, false)) WARN("this is literal text: a class cannot hold a definition");
                                KEEP(1);
                                LITERAL(0);
                            }
"^"                         if (parser->class_phase != CLASS_BEGUN) LITERAL(0); return TOKEN_NEGATED;
"]"                         {
                                const bool is_empty = parser->class_phase == CLASS_BEGUN || parser->class_phase == CLASS_NEGATED;
                                if (is_empty && YY_START != SCRIPT_CLASS) LITERAL(0);
                                BEGIN(start_condition(parser, false));
                                return TOKEN_CLOSE_CLASS;
                            }
"-"                         {
                                const bool joins = parser->class_phase == CLASS_AFTER_CHARACTER || (parser->class_phase == CLASS_AFTER_SET && YY_START == SCRIPT_CLASS);
                                if (!joins) LITERAL(0);
                                return TOKEN_THROUGH;
                            }
}

<REGEX_CLASS,PCRE_CLASS,POSIX_CLASS,LEX_CLASS>"[:""^"?[A-Za-z]+":]"  SET(set_of_posix_class(parser));

<REGEX,PCRE,POSIX,BASIC>"[:"[a-z]{4,6}":]"  {
                                warn_of_bare_posix_class(parser);
                                KEEP(1);
                                OPEN_CLASS();
                            }

    /* Perl's heirs. */

<REGEX,PCRE>{
"*"|{COUNT}                 YIELD(REPEAT, token_repeat(parser));
[?+]                        if (parser->awaits_mark) YIELD(MARK, yytext[0]); YIELD(REPEAT, token_repeat(parser));
"{,"[0-9]+"}"               {
                                WARN("this is literal text, as in RE2 and PCRE2 10.42; for a repeat, put 0 before the comma, or use --syntax python or posix");
                                KEEP(1);
                                LITERAL(0);
                            }
"(?<"{NAME}">"|"(?'"{NAME}"'"  OPEN(token_capture(parser, 3));
"(?R)"                      PATTERN_FAIL(parser, "(?R) is not supported: PCRE's recursion counts nesting, which a finite automaton cannot; for Rust's CRLF flag, write (?=\\r?$) for $ and [^\\r\\n] for .");
"(?"[-+]?[0-9]+")"          REFER(REFER_CALL, 2);
"(?&"{NAME}")"              REFER(REFER_CALL, 3);
"(?P>"{NAME}")"             REFER(REFER_CALL, 4);
\\g("<"{GROUP}">"|"'"{GROUP}"'")  REFER(REFER_CALL, 2);
\\g("{"{GROUP}"}"|[-+]?[0-9]+)|\\k("<"{NAME}">"|"'"{NAME}"'"|"{"{NAME}"}")  REFER(REFER_BACK, 2);
"(?&"|"(?P>"|\\[gk]         PATTERN_FAIL(parser, "expected a group's number or name after this, as in \\g{1}, \\k<name> or (?&name)");
"(?|"                       OPEN(0);
"(?("                       KEEP(2); token_open_group(parser); BEGIN(CONDITION); return TOKEN_OPEN_CONDITIONAL;
"(*UTF"8?")"                if (parser->options.bytes) PATTERN_FAIL(parser, "this asks for UTF-8, and --bytes for bytes: drop one of them");
"(*UCP)"                    parser->flags |= MODE_UNICODE;
"(*"("LF"|"BSR_UNICODE"|"NO_"[A-Z_]+|"LIMIT_"[A-Z]+"="[0-9]+)")"  /* these change no match */
"(*F"("AIL")?")"            NODE(NODE_ASSERTION, 0);
"(*"[pn]l[ab]":"            OPEN_LOOK((yytext[2] == 'n' ? LOOK_NEGATED : 0) | (yytext[4] == 'b' ? LOOK_BEHIND : 0));
"(*"("posi"|"nega")"tive_look"("ahead"|"behind")":"  OPEN_LOOK((yytext[2] == 'n' ? LOOK_NEGATED : 0) | (yytext[15] == 'b' ? LOOK_BEHIND : 0));
"(*atomic:"                 token_open_group(parser); return TOKEN_OPEN_ATOMIC;
"(*"[A-Z_:a-z]              REFUSE("verbs are", "they steer backtracking, and a DFA does none");
\\K                         NODE(NODE_MEMORY, memory_operation(MEMORY_KEEP, 0));
\\G                         NODE(NODE_MEMORY, memory_operation(MEMORY_ORIGIN, 0));
\\X                         YIELD(LEAF, shorthand_cluster(parser));
"[[:"[<>]":]]"              YIELD(LEAF, shorthand_word_boundary(parser, token_word_sides(parser)));
\\R                         YIELD(LEAF, shorthand_line_break(parser));
\\N"{"[A-Za-z]              REFUSE("characters by name are", "write the character, or its number as in \\x{1F600}; --syntax python has them");
\\N                         SET(set_of_all_but_newline(parser));
\\C                         NODE(NODE_BYTES, set_of_bytes(parser));
}

<REGEX>{
\\b"{"[a-z-]+"}"            {
                                if (pattern_is_defined(parser, false)) KEEP(2);
                                YIELD(LEAF, shorthand_word_boundary(parser, token_word_sides(parser)));
                            }
\\Z                         PATTERN_FAIL(parser, "\\Z differs between PCRE and Python: use --syntax pcre or --syntax python; or write \\z for the end of the text, or \\n?\\z");
}
<PCRE>\\Z                   YIELD(LEAF, shorthand_last_line_end(parser));
<PCRE>\x85|\xC2\x85|\xE2\x80[\x8E\x8F\xA8\xA9]  if (!(parser->flags & MODE_EXTENDED) || parser->options.bytes != (yyleng == 1)) LITERAL(0);
<PYTHON>\\Z                 YIELD(LEAF, shorthand_text_end(parser));

<PYTHON>{
([*+?]|"{"{BOUNDS}"}")[?+]?  YIELD(REPEAT, token_repeat(parser));
\\[1-9][0-9]?               REFER(REFER_BACK, 1);
"(?("                       KEEP(2); token_open_group(parser); BEGIN(PYTHON_CONDITION); return TOKEN_OPEN_CONDITIONAL;
"(?"{FLAGS}")"              {
                                if (!parser->at_start && parser->expansions.count == 0) PATTERN_FAIL(parser, "Python takes such flags only at the start of a pattern; for a part of it, write them as in (?i:...)");
                                token_flags(parser);
                            }
}

<SCRIPT>{
([*+?]|{COUNT})"?"?         YIELD(REPEAT, token_repeat(parser));
"(?<"{SCRIPT_NAME}">"       OPEN(token_capture(parser, 3));
\\k"<"{SCRIPT_NAME}">"      if (pattern_has_script_names(parser)) REFER(REFER_BACK, 2); KEEP(2); LITERAL(1);
}

<REGEX,PCRE,PYTHON>{
"(?P<"{NAME}">"             OPEN(token_capture(parser, 4));
"(?P="{NAME}")"             REFER(REFER_BACK, 4);
"(?P="                      PATTERN_FAIL(parser, "expected a group name and ')' after this");
"(?P<"                      PATTERN_FAIL(parser, "expected a group name and '>' after this");
"(?>"                       token_open_group(parser); return TOKEN_OPEN_ATOMIC;
\\A                         YIELD(LEAF, shorthand_text_start(parser));
\\z                         YIELD(LEAF, shorthand_text_end(parser));
"#"                         if (!(parser->flags & MODE_EXTENDED)) LITERAL(0); BEGIN(COMMENT);
[ \t-\r]                    if (!(parser->flags & MODE_EXTENDED)) LITERAL(0);
}

<REGEX,PCRE,PYTHON,SCRIPT,CONDITION,ASSERTION>"(?""<"?[=!]  {
                                RESUME();
                                OPEN_LOOK((yyleng == 4 ? LOOK_BEHIND : 0) | (yytext[yyleng - 1] == '!' ? LOOK_NEGATED : 0));
                            }

<REGEX,PCRE,SCRIPT>"(?"{FLAGS}")"  token_flags(parser); parser->awaits_mark = false;

<REGEX,PCRE,PYTHON,SCRIPT>{
"(?<"                       PATTERN_FAIL(parser, "expected a group name and '>' after this%s", YY_START == PYTHON ? "; Python writes (?P<name>...)" : "");
"(?"                        PATTERN_FAIL(parser, "expected flags, ':' or a group name after '(?'");
}

<CONDITION>{
"(?#"[^)]*")"               BEGIN(ASSERTION);
"(DEFINE)"                  RESUME(); REFER(REFER_DEFINE, 1);
"(R"([0-9]*|"&"{NAME})")"   REFUSE("recursion is", "a finite automaton cannot count nesting");
"("({GROUP}|"<"{NAME}">"|"'"{NAME}"'")")"  RESUME(); REFER(REFER_IS_SET, 1);
"("                         PATTERN_FAIL(parser, "expected a condition here: a group's number or name, a lookaround or DEFINE");
}

    /* After a comment, only a lookaround can be the condition. */
<ASSERTION>{
"(?#"[^)]*")"|\\E|\\Q\\E    /* skipped */
[ \t-\r]|"#".*              if (!(parser->flags & MODE_EXTENDED)) PATTERN_FAIL(parser, NO_LOOKAROUND);
.                           PATTERN_FAIL(parser, NO_LOOKAROUND);
}

<PYTHON_CONDITION>{
"("{NAME}")"                RESUME(); REFER(REFER_IS_SET, 1);
"("                         PATTERN_FAIL(parser, "expected a group's number or name here, and then ')': Python has no other conditions");
}

<REGEX_CLASS,PCRE_CLASS,PYTHON_CLASS,SCRIPT_CLASS>\\b  CHARACTER('\b');
<PCRE_CLASS>[ \t]           if (!(parser->flags & MODE_LOOSE_CLASSES)) LITERAL(0);
<PYTHON_CLASS>\\[1-7][0-7]?  CHARACTER(token_number(parser, 1, 8));
<SCRIPT_CLASS>\\c[0-9_]     CHARACTER(token_control(parser));

<REGEX_CLASS>{
\\0[0-7]{0,2}|\\[1-7][0-7]{1,2}  CHARACTER(token_octal(parser));
"--"("["|\\[pPdDsSwW])      {
                                WARN("'--' in a class is a literal '-' or a range, as in RE2, not a difference; a lookahead can say that, as in (?![b])[a-z]");
                                KEEP(1);
                                if (parser->class_phase != CLASS_AFTER_CHARACTER) LITERAL(0);
                                return TOKEN_THROUGH;
                            }
"&&"                        WARN("'&&' in a class is a literal '&', as in RE2, not an intersection"); LITERAL(1);
}

<REGEX,PCRE,PCRE_CLASS,SCRIPT,SCRIPT_CLASS>\\[0-9]+  {
                                const uint32_t size = token_octal_size(parser);
                                if (size == 0) REFER(REFER_BACK, 1);
                                KEEP(MAX(size, 2));
                                if (size == 1) LITERAL(1);
                                CHARACTER(YY_START == REGEX ? token_octal(parser) : token_number(parser, 1, 8));
                            }

<REGEX,REGEX_CLASS,PCRE,PCRE_CLASS>{
\\Q                         parser->awaits_mark &= YY_START == PCRE; BEGIN(QUOTED); /* RE2 reads a+\Q\E? as (a+)? */
\\E                         /* ends nothing */
\\[hH]                      SET(set_of_perl_class(parser));
\\V                         SET(set_of_all_but_line_breaks(parser));
{PROPERTY}|\\[pP]"{"[^}]*"}"  SET(set_of_property(parser));
\\[ae]|\\c[@-_a-z]          CHARACTER(token_control(parser));
\\x"{"{HEX}+"}"             CHARACTER(token_number(parser, 3, 16));
\\N"{U+"{HEX}+"}"           CHARACTER(token_number(parser, 5, 16));
\\o"{"[0-7]+"}"             CHARACTER(token_number(parser, 3, 8));
\\[pP]                      PATTERN_FAIL(parser, "expected a Unicode class after this, as in \\pL or \\p{Greek}");
}

<PCRE,PCRE_CLASS>{
\\v                         SET(set_of_line_breaks(parser));
\\x{HEX}?                   CHARACTER(token_number(parser, 2, 16));
\\x"{"                      PATTERN_FAIL(parser, "expected hex digits and '}' after this, as in \\x{1F600}");
\\c[ -?`{-~]                CHARACTER((uint32_t)yytext[2] ^ 0x40);
}

<PYTHON,PYTHON_CLASS>{
\\a                         CHARACTER('\a');
\\0[0-7]{0,2}|\\[1-3][0-7]{2}  CHARACTER(token_number(parser, 1, 8));
\\N"{"[^}]+"}"              CHARACTER(token_named_character(parser));
}

<REGEX,REGEX_CLASS,SCRIPT,SCRIPT_CLASS>{
\\u[dD][89abAB]{HEX}{2}\\u[dD][c-fC-F]{HEX}{2}  CHARACTER(token_surrogate_pair(parser));
\\u"{"{HEX}+"}"             CHARACTER(token_number(parser, 3, 16));
}

<REGEX,REGEX_CLASS,PYTHON,PYTHON_CLASS,SCRIPT,SCRIPT_CLASS>\\u{HEX}{4}  CHARACTER(token_number(parser, 2, 16));

<REGEX,REGEX_CLASS,PYTHON,PYTHON_CLASS>{
\\U{HEX}{8}                 CHARACTER(token_number(parser, 2, 16));
\\[xuU]                     PATTERN_FAIL(parser, "expected hex digits after this, as in \\x41, \\u00E9 or %s", speaks(parser, DIALECT_PYTHON) ? "\\U0001F600" : "\\x{1F600}");
}

<REGEX,REGEX_CLASS,PCRE,PCRE_CLASS,PYTHON,PYTHON_CLASS,SCRIPT,SCRIPT_CLASS>{
\\[dDsSwW]                  SET(set_of_perl_class(parser));
\\[fnrtv]                   CHARACTER(token_control(parser));
\\x{HEX}{2}                 CHARACTER(token_number(parser, 2, 16));
}

<SCRIPT,SCRIPT_CLASS>{
\\[pP]"{"[A-Za-z0-9_=]+"}"  SET(set_of_property(parser));
\\c[A-Za-z]                 CHARACTER(token_control(parser));
\\c                         KEEP(1); LITERAL(0);
\\[A-Za-z]                  WARN("in JavaScript this is just the letter"); LITERAL(1);
}

<REGEX,REGEX_CLASS,PCRE,PCRE_CLASS,PYTHON,PYTHON_CLASS>\\[A-Za-z0-9]  PATTERN_FAIL(parser, "unknown escape '%s': expected one such as \\d, \\n or \\x41", yytext);

<QUOTED>\\E                 RESUME();
<COMMENT>[^\n\\]+|\\        /* skipped */
<COMMENT>\\[\\\n]           if (yytext[1] == '\n' && !speaks(parser, DIALECT_PYTHON)) RESUME();
<COMMENT>\n                 RESUME();

    /* regcomp. */

<POSIX>{
[*+?]|"{"{BOUNDS}"}"        YIELD(REPEAT, token_repeat(parser));
"{"                         PATTERN_FAIL(parser, LONE_BRACE);
}

<BASIC>{
"*"|\\[+?]                  if (parser->at_branch || parser->after_anchor) LITERAL(yyleng == 2); YIELD(REPEAT, token_repeat(parser));
"\\{"{BOUNDS}"\\}"          YIELD(REPEAT, token_repeat(parser));
"\\{"                       PATTERN_FAIL(parser, "expected a count such as \\{2,5\\} here");
"\\("                       OPEN(token_capture(parser, 0));
"\\)"                       token_close_group(parser); return TOKEN_CLOSE;
"\\|"                       return TOKEN_OR;
"^"                         if (!parser->at_branch) LITERAL(0); YIELD(LEAF, shorthand_line_start(parser));
"$"/\\[|)]                  YIELD(LEAF, shorthand_line_end(parser));
"$"                         if (!pattern_ends_here(parser)) LITERAL(0); YIELD(LEAF, shorthand_line_end(parser));
}

<POSIX,BASIC>{
"(?"[ims]+")"               {
                                if (parser->at_start) {
                                    token_flags(parser);
                                } else {
                                    KEEP(1);
                                    if (YY_START == POSIX) OPEN(token_capture(parser, 0));
                                    LITERAL(0);
                                }
                            }
\\[1-9]                     REFER(REFER_BACK, 1);
\\[sSwW]                    SET(set_of_perl_class(parser));
\\[<>]                      YIELD(LEAF, shorthand_word_boundary(parser, token_word_sides(parser)));
\\`                         YIELD(LEAF, shorthand_text_start(parser));
\\'                         YIELD(LEAF, shorthand_text_end(parser));
\\[A-Za-z]                  WARN("for regcomp this is just the letter"); LITERAL(1);
}

<POSIX_CLASS>{
"[."{CHARACTER}".]"|"[="{CHARACTER}"=]"  CHARACTER(token_character(parser, 2));
"["[.=:]                    PATTERN_FAIL(parser, "expected a class such as [:alpha:], or one character as in [.-.]");
}

    /* flex. */

<LEX>{
[*+?]                       YIELD(REPEAT, token_repeat(parser));
{COUNT}                     {
                                if (parser->options.loose_counts) YIELD(LOOSE_REPEAT, token_repeat(parser));
                                YIELD(REPEAT, token_repeat(parser));
                            }
"{"[A-Za-z_][A-Za-z0-9_-]*"}"  {
                                const bool opens = pattern_expand(parser);
                                restart(parser);
                                if (opens) YIELD(OPEN, 0);
                            }
\\C                         if (parser->options.bytes) LITERAL(1); NODE(NODE_BYTES, set_of_bytes(parser));
"{-}"                       return TOKEN_CLASS_MINUS;
"{+}"                       return TOKEN_CLASS_PLUS;
"{"                         PATTERN_FAIL(parser, "expected a count such as {2,5} or a name such as {DIGIT} here%s", parser->options.definitions ? "; an action follows its pattern on the same line, after a blank" : "");
"("                         OPEN(0);
\"                          BEGIN(LEX_STRING); OPEN(0);
"^"                         if (!parser->at_start) LITERAL(0); return TOKEN_LINE_START;
"$"                         if (!pattern_ends_here(parser)) LITERAL(0); return TOKEN_LINE_END;
"/"                         {
                                if (!parser->options.definitions) PATTERN_FAIL(parser, "trailing context works only in a flex file; write \\/ for a slash");
                                parser->in_tail = true;
                                return TOKEN_SLASH;
                            }
"/*"                        {
                                if (!(parser->flags & MODE_EXTENDED)) PATTERN_FAIL(parser, "a comment cannot stand in a pattern; indent it, or write \"/*\" to match those characters");
                                BEGIN(LEX_COMMENT);
                            }
[ \t\n]                     {
                                if (!(parser->flags & MODE_EXTENDED)) {
                                    if (!parser->options.definitions) LITERAL(0);
                                    if (parser->expansions.count > 0) PATTERN_FAIL(parser, "a definition runs to the end of its line, so it can have no comment, and a blank in it must be quoted");
                                    parser->feed.token.end = parser->feed.token.start;
                                    return TOKEN_END;
                                }
                            }
}

<LEX_COMMENT>"*/"           BEGIN(LEX);
<LEX_COMMENT>.|\n           /* skipped */
<LEX_STRING>\"              BEGIN(LEX); token_close_group(parser); return TOKEN_CLOSE;
<LEX_STRING,LEX_CLASS>\n    {
                                if (!parser->options.definitions) LITERAL(0);
                                parser->feed.token.end = parser->feed.token.start;
                                return TOKEN_END;
                            }

<LEX,LEX_CLASS>{PROPERTY}   if (parser->options.bytes) LITERAL(1); SET(set_of_property(parser));

<LEX,LEX_CLASS,LEX_STRING>{
\\[abfnrtv]                 CHARACTER(token_control(parser));
\\[0-7]{1,3}                CHARACTER(token_number(parser, 1, 8));
\\x{HEX}{1,2}               CHARACTER(token_number(parser, 2, 16));
\\[xu]"{"{HEX}+"}"          if (parser->options.bytes) LITERAL(1); CHARACTER(token_number(parser, 3, 16));
}

    /* Textbooks. */

<TEXTBOOK>{
"+"|"∪"|\\("cup"|"mid")     return TOKEN_OR;
"&"|"∩"|"\\cap"             return TOKEN_AND;
"~"                         return TOKEN_NOT;
"·"|"∘"|"⋅"|"\\cdot"|"\\circ"  return TOKEN_THEN;
"^"?("*"|"∗"|"\\ast"|"\\star")|"^{"("*"|"\\ast"|"\\star")"}"  YIELD(REPEAT, (Repeat){.maximum = UNBOUNDED});
"^+"|"^{+}"|"⁺"             if (!declares_token(parser)) YIELD(REPEAT, (Repeat){.minimum = 1, .maximum = UNBOUNDED}); FIRST_CHARACTER();
"^"[0-9]+|"^{"[0-9]+"}"|{SUPERSCRIPT}+  if (!declares_token(parser)) YIELD(REPEAT, token_power(parser)); FIRST_CHARACTER();
"Σ"                         if (declares_token(parser)) LITERAL(0); SET(set_of_everything(parser));
"\\Sigma"                   SET(set_of_everything(parser));
"Λ"                         if (declares_token(parser)) LITERAL(0); NODE(NODE_ASSERTION, ALWAYS);
[?.!$[{^]|"φ"|"ϕ"|"Φ"|"Ø"|"∨"|"⋃"|"•"|"∙"|"⋆"      warn_of_course_notation(parser); LITERAL(0);
"e"/"ps"                    warn_of_course_notation(parser); LITERAL(0);
"U"/[ (]                    warn_of_course_notation(parser); LITERAL(0);
"("                         OPEN(0);
"ε"|"λ"|"ϵ"|"()"|\\("var"?"epsilon"|"lambda")  NODE(NODE_ASSERTION, ALWAYS);
"∅"|"\\emptyset"|"\\varnothing"  YIELD(LEAF, syntax_join(parser->tree, NODE_UNION, NO_NODES, parser->feed.token));
[ \t-\r]|\\("left"|"right")  /* skipped */
\\[a-z]{3,}                 {
                                warn_at(parser->arena, parser->feed.source, parser->feed.token, "these are taken as symbols: it is no LaTeX command that mindfa knows");
                                KEEP(2);
                                LITERAL(1);
                            }
}

<REGEX,REGEX_CLASS,PCRE,PCRE_CLASS,PYTHON,PYTHON_CLASS,SCRIPT,SCRIPT_CLASS,POSIX,BASIC,LEX,LEX_CLASS,LEX_STRING,TEXTBOOK>{
\\{CHARACTER}               LITERAL(1);
\\                          PATTERN_FAIL(parser, "expected a character after the backslash");
}

<*>{CHARACTER}              LITERAL(0);

<*><<EOF>>                  {
                                parser->feed.token.start = parser->feed.token.end;
                                if (parser->expansions.count == 0) return TOKEN_END;
                                const bool closes = pattern_finish_expansion(parser);
                                restart(parser);
                                if (closes) return TOKEN_CLOSE;
                            }

%%

DEFINE_SCANNER_ALLOCATORS

void pattern_scanner_create(PatternParser *parser) {
    yylex_init_extra(parser, &parser->scanner);
}

static int start_condition(const PatternParser *parser, bool in_class) {
    static const int conditions[DIALECT_COUNT][2] = {
        [DIALECT_REGEX] = {REGEX, REGEX_CLASS},     [DIALECT_LEX] = {LEX, LEX_CLASS},
        [DIALECT_TEXTBOOK] = {TEXTBOOK, TEXTBOOK},  [DIALECT_PCRE] = {PCRE, PCRE_CLASS},
        [DIALECT_PYTHON] = {PYTHON, PYTHON_CLASS},  [DIALECT_JAVASCRIPT] = {SCRIPT, SCRIPT_CLASS},
        [DIALECT_POSIX] = {POSIX, POSIX_CLASS},     [DIALECT_POSIX_BASIC] = {BASIC, POSIX_CLASS}};
    return conditions[parser->options.dialect][in_class];
}

static void restart(PatternParser *parser) {
    struct yyguts_t *yyg = parser->scanner;
    yyrestart(stdin, parser->scanner); /* YY_INPUT never reads the file */
    BEGIN(start_condition(parser, false));
}

void pattern_read_from(PatternParser *parser, Span span) {
    feed_from(&parser->feed, span);
    restart(parser);
}
