#include "frontend/rule_file/line.h"

#include "base/slice.h"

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
        name = [^ \t\n#] [^ \t\n(]*;
        opening = "(" [^)\n]*;
        word = name (opening ")" [^ \t\n]*)?;
        piece = [^ \t\n\\] | [\\] [^\n];

        $                           { return false; }
        blank | "\n" | "#" [^\n]*   { continue; }
        word @name_end (blank+ @pattern (piece (blank* piece)* (blank* [\\])? | [\\]))? {
            *line = (RuleLine){slice_spanning(name, name_end),
                               slice_spanning(pattern ? pattern : YYCURSOR, YYCURSOR)};
            *rest = slice_spanning(YYCURSOR, YYLIMIT);
            return true;
        }
        name opening {
            *line = (RuleLine){slice_spanning(name, YYCURSOR), slice_spanning(YYCURSOR, YYCURSOR)};
            *rest = slice_spanning(YYCURSOR, YYLIMIT);
            return true;
        }
        */
    }
}
