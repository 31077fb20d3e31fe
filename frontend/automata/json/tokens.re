#include "frontend/automata/json/value.h"

#include "base/slice.h"

int json_next_token(Slice *rest, Slice *token) {
    const unsigned char *YYCURSOR = (const unsigned char *)rest->data;
    const unsigned char *const YYLIMIT = YYCURSOR + rest->size;
    const unsigned char *YYMARKER;
    const unsigned char *start;
    int kind;
    for (;;) {
        start = YYCURSOR;
        /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:yyfill:enable = 0;
            re2c:eof = 0;

            hex = [0-9a-fA-F];
            single = [0-9a-cefA-CEF] hex{3} | 'd' [0-7] hex{2};
            pair = 'd' [89abAB] hex{2} "\\u" 'd' [c-fC-F] hex{2};
            content = ([^"\\\x00-\x1F] | [\\] ["\\/bfnrt] | "\\u" (single | pair))*;

            $                                       { kind = JSON_END; break; }
            [ \t\n\r]+ | "//" [^\n]*                { continue; }
            "/*" ([^*] | "*"+ [^*/])* "*"+ "/"      { continue; }
            "null"                                  { kind = JSON_NULL; break; }
            "false"                                 { kind = JSON_FALSE; break; }
            "true"                                  { kind = JSON_TRUE; break; }
            "-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ('e' [-+]? [0-9]+)?  { kind = JSON_NUMBER; break; }
            ["] content ["]                         { kind = JSON_STRING; break; }
            ["] content                             { kind = JSON_BAD_STRING; break; }
            [{}[\],:']                              { kind = *start; break; }
            *                                       { kind = JSON_UNKNOWN; break; }
        */
    }
    *token = slice_spanning(start, YYCURSOR);
    *rest = slice_spanning(YYCURSOR, YYLIMIT);
    return kind;
}
