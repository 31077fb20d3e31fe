// What each syntax means. How it is spelled is in scanner.l.
#ifndef FRONTEND_PATTERN_DIALECTS_H
#define FRONTEND_PATTERN_DIALECTS_H

#include "frontend/pattern/unicode/case_folding.h"
#include "frontend/syntax.h"

// In the order of mindfa_syntax.
typedef enum {
    DIALECT_REGEX,
    DIALECT_LEX,
    DIALECT_TEXTBOOK,
    DIALECT_LITERAL,
    DIALECT_PCRE,
    DIALECT_PYTHON,
    DIALECT_JAVASCRIPT,
    DIALECT_POSIX,
    DIALECT_POSIX_BASIC,
    DIALECT_COUNT
} Dialect;

typedef struct {
    const char *name;      // for --syntax; NULL if it has none
    const char *flags;     // the letters that (?...) takes
    Ranges spaces;         // \s
    Ranges unicode_spaces; // \s under MODE_UNICODE, if that is not as in PCRE2
    Ranges line_ends;      // for `.`, and for ^ and $ under (?m)
    Folding folding;
    EmptyRounds empty_rounds;
    bool is_unicode;          // \w and its kin are, unless characters are bytes
    bool ends_before_newline; // $ also holds before a last newline
    bool is_posix;            // matches are longest, and classes are glibc's
} DialectInfo;

extern const DialectInfo dialects[DIALECT_COUNT];

#endif
