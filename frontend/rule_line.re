#include "frontend/rule_line.h"

static Slice between(const unsigned char *start, const unsigned char *end) {
    return (Slice){(const char *)start, (size_t)(end - start)};
}

bool rule_line_next(Slice *rest, RuleLine *line) {
    const unsigned char *YYCURSOR = (const unsigned char *)rest->data;
    const unsigned char *const YYLIMIT = YYCURSOR + rest->size;
    const unsigned char *YYMARKER;
    const unsigned char *name_end;
    const unsigned char *pattern;
    /*!stags:re2c format = "const unsigned char *@@;"; */
    for (;;) {
        const unsigned char *const name = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
        re2c:eof = 0;
        re2c:flags:tags = 1;

        blank = [ \t];
        word = [^ \t\n#] [^ \t\n]*;
        piece = [^ \t\n\\] | [\\] [^\n];

        $                           { return false; }
        blank | "\n" | "#" [^\n]*   { continue; }
        word @name_end (blank+ @pattern (piece (blank* piece)* (blank* [\\])? | [\\]))? {
            *line = (RuleLine){between(name, name_end), between(pattern ? pattern : YYCURSOR, YYCURSOR)};
            *rest = between(YYCURSOR, YYLIMIT);
            return true;
        }
        */
    }
}
