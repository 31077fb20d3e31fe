/* The tokens of every pattern dialect. Values come from tokens.h and sets.h, which
   read the token from the source by its span. */

%option reentrant prefix="pattern_flex_" extra-type="PatternParser *"
%option 8bit batch never-interactive nodefault warn nounistd
%option noyywrap noinput nounput noyyalloc noyyrealloc noyyfree

%{
#include "frontend/pattern/actions.h"
#include "frontend/pattern/definitions.h"
#include "frontend/pattern/grammar.h"
#include "frontend/pattern/scanner.h"
#include "frontend/pattern/sets.h"
#include "frontend/pattern/textbook.h"
#include "frontend/pattern/tokens.h"

static void restart(PatternParser *parser);

#define YY_DECL static int scan(PATTERN_YYSTYPE *value, PatternParser *parser, void *yyscanner)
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
#define REFUSE(what, reason) PATTERN_FAIL(parser, "%s not supported: %s", what, reason)
%}

%x REGEX REGEX_CLASS REGEX_QUOTED REGEX_COMMENT LEX LEX_CLASS LEX_STRING LEX_COMMENT TEXTBOOK

TAIL        [\x80-\xBF]
CHARACTER   [\x00-\xFF]|[\xC2-\xDF]{TAIL}|[\xE0-\xEF]{TAIL}{2}|[\xF0-\xF4]{TAIL}{3}
HEX         [0-9A-Fa-f]
COUNT       "{"[0-9]+(","[0-9]*)?"}"
NAME        [A-Za-z_0-9\x80-\xFF]+
FLAGS       "^"?[A-Za-z]*("-"[A-Za-z]*)?
SUPERSCRIPT "⁰"|"¹"|"²"|"³"|"⁴"|"⁵"|"⁶"|"⁷"|"⁸"|"⁹"
PROPERTY    \\[pP]([A-Za-z]|"{"[^}\n]*"}")

%%

<REGEX,LEX,TEXTBOOK>{
"|"                         return TOKEN_OR;
")"                         token_close_group(parser); return TOKEN_CLOSE;
}

<REGEX,LEX>{
"."                         SET(set_of_dot(parser));
"[""^"?                     BEGIN(YY_START == LEX ? LEX_CLASS : REGEX_CLASS); YIELD(OPEN_CLASS, yyleng == 2);
"(?#"[^)]*")"               /* a comment */
"(?#"                       PATTERN_FAIL(parser, "expected ')' to close this comment");
"(?"{FLAGS}":"              token_open_group(parser); token_flags(parser); YIELD(OPEN, 0);
}

<REGEX_CLASS,LEX_CLASS>{
"]"                         {
                                if (parser->class_phase == CLASS_EMPTY) LITERAL(0);
                                BEGIN(YY_START == LEX_CLASS ? LEX : REGEX);
                                return TOKEN_CLOSE_CLASS;
                            }
"-"                         {
                                if (parser->class_phase != CLASS_AFTER_CHARACTER || pattern_peek(parser) == ']') LITERAL(0);
                                return TOKEN_THROUGH;
                            }
"[:""^"?[A-Za-z]+":]"       SET(set_of_posix_class(parser));
}

<REGEX>{
([*+?]|{COUNT})[?+]?        YIELD(REPEAT, token_repeat(parser));
"{,"[0-9]+"}"               {
                                warn_at(parser->arena, parser->feed.source, parser->feed.token, "this is literal text, as in RE2; for a repeat, put 0 before the comma");
                                KEEP(1);
                                LITERAL(0);
                            }
"("                         OPEN(parser->flags & MODE_NAMED_ONLY ? 0 : token_capture(parser, 0));
"(?<"{NAME}">"|"(?'"{NAME}"'"  OPEN(token_capture(parser, 3));
"(?P<"{NAME}">"             OPEN(token_capture(parser, 4));
"(?R)"                      PATTERN_FAIL(parser, "(?R) is not supported: PCRE's recursion counts nesting, which a finite automaton cannot; for Rust's CRLF flag, write (?=\\r?$) for $ and [^\\r\\n] for .");
"(?"[-+]?[0-9]+")"|"(?&"|"(?P>"|\\g[<']  REFUSE("recursion is", "a finite automaton cannot count nesting");
"(?"{FLAGS}")"              token_flags(parser);
"(?""<"?[=!]                {
                                token_open_group(parser);
                                YIELD(OPEN_LOOK, (yyleng == 4 ? LOOK_BEHIND : 0) | (yytext[yyleng - 1] == '!' ? LOOK_NEGATED : 0));
                            }
"(?>"                       token_open_group(parser); return TOKEN_OPEN_ATOMIC;
"(?|"                       REFUSE("branch resets are", "each group has a number of its own; use (?:...)");
"(*UTF"8?")"                if (parser->options.bytes) PATTERN_FAIL(parser, "this asks for UTF-8, and --bytes for bytes: drop one of them");
"(*UCP)"                    parser->flags |= MODE_UNICODE;
"(*"[A-Z_:a-z]              REFUSE("verbs are", "they steer backtracking, and a DFA does none");
\\K                         REFUSE("\\K is", "put what comes before it in a lookbehind, which may have any length");
\\G                         REFUSE("\\G is", "an automaton does not know where the last match ended; scan does that job");
\\X                         REFUSE("\\X is", "spell out the cluster, as in \\P{M}\\p{M}*");
"(?("                       REFUSE("conditional groups are", "they depend on what a group captured, which a finite automaton cannot remember");
"(?P<"|"(?<"                PATTERN_FAIL(parser, "expected a group name and '>' after this");
"(?"                        PATTERN_FAIL(parser, "expected flags, ':' or a group name after '(?'");
"(?P="|\\[1-9gk]            REFUSE("backreferences are", "a finite automaton cannot remember what a group matched");
[$^]|\\[Az]                 NODE(NODE_ASSERTION, token_assertion(parser));
\\[bB]|"[[:"[<>]":]]"|\\b"{"[a-z-]+"}"  YIELD(LEAF, pattern_word_boundary(parser, token_word_sides(parser)));
\\R                         YIELD(LEAF, pattern_line_break(parser));
\\N"{"[A-Za-z]              REFUSE("characters by name are", "write the character, or its number as in \\x{1F600}");
\\N                         SET(set_of_all_but_newline(parser));
\\Z                         PATTERN_FAIL(parser, "\\Z differs between PCRE and Python: write \\z for the end of the text, or \\n?\\z");
\\C                         NODE(NODE_BYTES, set_of_bytes(parser));
"[:"[a-z]{4,6}":]"          {
                                warn_of_bare_posix_class(parser);
                                KEEP(1);
                                BEGIN(REGEX_CLASS);
                                YIELD(OPEN_CLASS, false);
                            }
"&"                         if (!parser->options.boolean) LITERAL(0); return TOKEN_AND;
"~"                         if (!parser->options.boolean) LITERAL(0); return TOKEN_NOT;
"#"                         if (!(parser->flags & MODE_EXTENDED)) LITERAL(0); BEGIN(REGEX_COMMENT);
[ \t-\r]                    if (!(parser->flags & MODE_EXTENDED)) LITERAL(0);
}

<REGEX_CLASS>{
\\b                         CHARACTER('\b');
"--"("["|\\[pPdDsSwW])      {
                                warn_at(parser->arena, parser->feed.source, parser->feed.token, "'--' in a class is a literal '-' or a range, as in RE2, not a difference; a lookahead can say that, as in (?![b])[a-z]");
                                KEEP(1);
                                if (parser->class_phase != CLASS_AFTER_CHARACTER) LITERAL(0);
                                return TOKEN_THROUGH;
                            }
"&&"                        {
                                warn_at(parser->arena, parser->feed.source, parser->feed.token, "'&&' in a class is a literal '&', as in RE2, not an intersection");
                                LITERAL(1);
                            }
}

<REGEX,REGEX_CLASS>{
\\Q                         BEGIN(REGEX_QUOTED);
\\E                         /* ends nothing */
\\u[dD][89abAB]{HEX}{2}\\u[dD][c-fC-F]{HEX}{2}  CHARACTER(token_surrogate_pair(parser));
\\[dDsSwWhH]                SET(set_of_perl_class(parser));
\\V                         SET(set_of_all_but_line_breaks(parser));
{PROPERTY}                  SET(set_of_property(parser));
\\[aefnrtv]|\\c[@-_a-z]     CHARACTER(token_control(parser));
\\0[0-7]{0,2}|\\[1-7][0-7]{1,2}  CHARACTER(token_octal(parser));
\\x{HEX}{2}|\\u{HEX}{4}|\\U{HEX}{8}  CHARACTER(token_number(parser, 2, 16));
\\[xu]"{"{HEX}+"}"          CHARACTER(token_number(parser, 3, 16));
\\N"{U+"{HEX}+"}"           CHARACTER(token_number(parser, 5, 16));
\\o"{"[0-7]+"}"             CHARACTER(token_number(parser, 3, 8));
\\[xuU]                     PATTERN_FAIL(parser, "expected hex digits after this, as in \\x41, \\u00E9 or \\x{1F600}");
\\[pP]                      PATTERN_FAIL(parser, "expected a Unicode class after this, as in \\pL or \\p{Greek}");
\\[A-Za-z0-9]               PATTERN_FAIL(parser, "unknown escape '%s': expected one such as \\d, \\n or \\x41", yytext);
}

<REGEX_QUOTED>\\E           BEGIN(IN_CLASS ? REGEX_CLASS : REGEX);
<REGEX_COMMENT>[^\n]+       /* skipped */
<REGEX_COMMENT>\n           BEGIN(REGEX);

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

<REGEX,REGEX_CLASS,LEX,LEX_CLASS,LEX_STRING,TEXTBOOK>{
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

static void restart(PatternParser *parser) {
    static const int conditions[] = {[DIALECT_REGEX] = REGEX, [DIALECT_LEX] = LEX, [DIALECT_TEXTBOOK] = TEXTBOOK};
    struct yyguts_t *yyg = parser->scanner;
    yyrestart(stdin, parser->scanner); /* YY_INPUT never reads the file */
    BEGIN(conditions[parser->options.dialect]);
}

void pattern_read_from(PatternParser *parser, Span span) {
    feed_from(&parser->feed, span);
    restart(parser);
}

static ClassPhase class_phase_after(ClassPhase phase, int token) {
    switch (token) {
    case TOKEN_OPEN_CLASS: return CLASS_EMPTY;
    case TOKEN_CHARACTER: return phase == CLASS_IN_RANGE ? CLASS_OPEN : CLASS_AFTER_CHARACTER;
    case TOKEN_THROUGH: return CLASS_IN_RANGE;
    case TOKEN_SET: return phase == CLASS_IN_RANGE ? phase : CLASS_OPEN;
    case TOKEN_CLOSE_CLASS: return CLASS_CLOSED;
    default: return phase;
    }
}

int pattern_yylex(PATTERN_YYSTYPE *value, Span *span, PatternParser *parser) {
    const int token = scan(value, parser, parser->scanner);
    *span = parser->feed.token;
    if (token == TOKEN_OPEN_CLASS) {
        parser->class_opening = parser->feed.token;
    }
    parser->class_phase = class_phase_after(parser->class_phase, token);
    parser->after_repeat = token == TOKEN_REPEAT;
    parser->at_start = false;
    return token;
}
