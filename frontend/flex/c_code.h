// Just enough of C to find where an action ends and what it mentions.
#ifndef FRONTEND_FLEX_C_CODE_H
#define FRONTEND_FLEX_C_CODE_H

#include "base/slice.h"

typedef enum {
    C_END,
    C_BLANK, // or a comment
    C_NEWLINE,
    C_OPEN_BRACE,
    C_CLOSE_BRACE,
    C_WORD,
    C_OPEN_COMMENT, // one that the text ends in
    C_OTHER,        // strings too, which end with their line at the latest
} CToken;

// Takes a token off the front of `rest`.
CToken c_next_token(Slice *rest, Slice *token);

// Whether the word occurs outside strings and comments.
bool c_mentions(Slice code, const char *word);

#endif
