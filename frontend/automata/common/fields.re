#include "frontend/automata/common/fields.h"

#include "base/slice.h"

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    re2c:eof = 0;
*/

bool fields_next(Slice *rest, Fields *fields) {
    const unsigned char *YYCURSOR = (const unsigned char *)rest->data;
    const unsigned char *const YYLIMIT = YYCURSOR + rest->size;
    const unsigned char *YYMARKER;
    for (fields->count = 0;;) {
        const unsigned char *const start = YYCURSOR;
        /*!re2c
            $       { break; }
            "\n"    { if (fields->count > 0) { break; } continue; }
            "\t " / [\t\n] {
                /* foma writes the symbol for a space as it is. */
                if (fields->count == 2 || (fields->count == 3 && fields->items[2].data[0] == ' ')) {
                    fields->items[fields->count++] = slice_spanning(start + 1, YYCURSOR);
                }
                continue;
            }
            [ \t]   { continue; }
            [^ \t\n]+ {
                if (fields->count < MAX_FIELDS) {
                    fields->items[fields->count++] = slice_spanning(start, YYCURSOR);
                }
                continue;
            }
        */
    }
    *rest = slice_spanning(YYCURSOR, YYLIMIT);
    return fields->count > 0;
}

TokenKind table_next_token(Slice *rest, Slice *token) {
    const unsigned char *const start = (const unsigned char *)rest->data;
    const unsigned char *const YYLIMIT = start + rest->size;
    const unsigned char *YYCURSOR = start;
    const unsigned char *YYMARKER;
    TokenKind kind;
    do {
        /*!re2c
            re2c:api = custom;
            re2c:api:style = free-form;
            re2c:define:YYPEEK = "YYCURSOR < YYLIMIT ? *YYCURSOR : 0";
            re2c:define:YYSKIP = "++YYCURSOR;";
            re2c:define:YYBACKUP = "YYMARKER = YYCURSOR;";
            re2c:define:YYRESTORE = "YYCURSOR = YYMARKER;";
            re2c:define:YYLESSTHAN = "YYCURSOR >= YYLIMIT";

            $                           { kind = TOKEN_END_OF_LINE; break; }
            "\n"                        { kind = TOKEN_END_OF_LINE; break; }
            "|" | "\xE2\x94\x82"       { kind = TOKEN_BAR; break; }
            ";"                         { kind = TOKEN_SEMICOLON; break; }
            ","                         { kind = TOKEN_COMMA; break; }
            "\t"                        { kind = TOKEN_TAB; break; }
            " " | "\xC2\xA0"            { kind = TOKEN_SPACE; break; }
            "{"                         { kind = TOKEN_OPEN_BRACE; break; }
            "}"                         { kind = TOKEN_CLOSE_BRACE; break; }
            "#" | "//"                  { kind = TOKEN_COMMENT_MARK; break; }
            ["] ([^"\n] | ["]["])* ["]  { kind = TOKEN_QUOTED; break; }
            [A-Za-z0-9_]+ | [^]         { kind = TOKEN_WORD; break; }
        */
    } while (0);
    *token = slice_spanning(start, YYCURSOR);
    *rest = slice_spanning(YYCURSOR, YYLIMIT);
    return kind;
}

bool line_is_rule(Slice line) {
    const unsigned char *YYCURSOR = (const unsigned char *)line.data;
    const unsigned char *const YYLIMIT = YYCURSOR + line.size;
    const unsigned char *YYMARKER;
    /*!re2c
        re2c:eof = -1;
        stroke = [-=_] | "\xE2\x94" [\x80-\xBF];
        filler = [ \t|+:];

        line = (stroke | filler)*;

        line (stroke stroke | [|:] stroke [|:]) line | "```" [a-z]*  { return YYCURSOR == YYLIMIT; }
        *                                                 { return false; }
    */
}
