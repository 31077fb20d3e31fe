// Cutting the lines of automaton files into tokens.
#ifndef FRONTEND_AUTOMATA_COMMON_FIELDS_H
#define FRONTEND_AUTOMATA_COMMON_FIELDS_H

#include "base/common.h"

enum { MAX_FIELDS = 6 };

// A line of AT&T text or of a symbol table. Fields past the most are dropped.
typedef struct {
    Slice items[MAX_FIELDS];
    uint32_t count;
} Fields;

// Takes the next line that is not blank off the front of `rest`, which a NUL must follow.
bool fields_next(Slice *rest, Fields *fields);

// The separators come first, the most telling of them first.
typedef enum {
    TOKEN_BAR,
    TOKEN_SEMICOLON,
    TOKEN_COMMA,
    TOKEN_TAB,
    TOKEN_SPACE,
    TOKEN_WORD,
    TOKEN_QUOTED,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_COMMENT_MARK,
    TOKEN_END_OF_LINE,
} TokenKind;

// Takes a token of a transition table off the front of `rest`.
TokenKind table_next_token(Slice *rest, Slice *token);

// Whether the line only draws a rule, as Markdown's |---|:-:| does.
bool line_is_rule(Slice line);

#endif
