#include "frontend/flex/c_code.h"

#include <string.h>

// The size of the C++ raw string that begins with those `opening` bytes, or of all the rest.
static size_t raw_string_size(Slice rest, size_t opening) {
    const char *first = (const char *)memchr(rest.data, '"', opening) + 1;
    const size_t length = (size_t)(rest.data + opening - 1 - first);
    for (size_t at = opening; at + length + 1 < rest.size; at++) {
        if (rest.data[at] == ')' && memcmp(rest.data + at + 1, first, length) == 0 &&
            rest.data[at + length + 1] == '"') {
            return at + length + 2;
        }
    }
    return rest.size;
}

CToken c_next_token(Slice *rest, Slice *token) {
    size_t size = 0;
    size_t marker = 0;
    CToken kind = C_OTHER;
#define YYPEEK() (size < rest->size ? (unsigned char)rest->data[size] : 0)
#define YYSKIP() (size++)
#define YYBACKUP() (marker = size)
#define YYRESTORE() (size = marker)
#define YYLESSTHAN(count) (size >= rest->size)
    /*!re2c
    re2c:api = custom;
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    spliced = [^\\\n] | [\\] [^];

    $                                       { kind = C_END; goto done; }
    [ \t\f\v\r]+ | "\\\n" | "//" spliced*   { kind = C_BLANK; goto done; }
    "/*" ([^*] | "*"+ [^*/])* "*"+ "/"      { kind = C_BLANK; goto done; }
    "/*"                                    { kind = C_OPEN_COMMENT; goto done; }
    "\n"                                    { kind = C_NEWLINE; goto done; }
    "{"                                     { kind = C_OPEN_BRACE; goto done; }
    "}"                                     { kind = C_CLOSE_BRACE; goto done; }
    [A-Za-z_] [A-Za-z0-9_]*                 { kind = C_WORD; goto done; }
    ("u8" | [uUL])? "R\"" [^ ()\\\t\n"]{0,16} "("  { size = raw_string_size(*rest, size); goto done; }
    [0-9] ([A-Za-z0-9_.] | ['] [0-9])*      { goto done; }
    ["] ([^"\\\n] | [\\] [^])* ["]?         { goto done; }
    ['] ([^'\\\n] | [\\] [^])* [']?         { goto done; }
    *                                       { goto done; }
    */
done:
    *token = slice_between(*rest, 0, size);
    *rest = slice_from(*rest, size);
    return kind;
}

bool c_mentions(Slice code, const char *word) {
    Slice token;
    for (CToken kind; (kind = c_next_token(&code, &token)) != C_END && kind != C_OPEN_COMMENT;) {
        if (kind == C_WORD && slice_equals(token, word)) {
            return true;
        }
    }
    return false;
}
