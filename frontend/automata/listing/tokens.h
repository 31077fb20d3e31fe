// The tokens of five-tuples and edge lists.
#ifndef FRONTEND_AUTOMATA_LISTING_TOKENS_H
#define FRONTEND_AUTOMATA_LISTING_TOKENS_H

#include "base/vector.h"

typedef enum {
    LISTING_WORD,
    LISTING_DASH,
    LISTING_COMMA,
    LISTING_COLON,
    LISTING_EQUALS,
    LISTING_ARROW,
    LISTING_OPEN,
    LISTING_CLOSE,
    LISTING_OPEN_SET,
    LISTING_CLOSE_SET,
    LISTING_NEWLINE,
    LISTING_END,
} ListingKind;

typedef struct {
    ListingKind kind;
    Slice text;        // without quotes
    bool has_operator; // '=' or an arrow follows on its line
} ListingToken;

typedef VECTOR(ListingToken) ListingTokens;

// The last is LISTING_END. A NUL must follow the text.
ListingTokens listing_tokens(Arena *arena, Slice text);

#endif
