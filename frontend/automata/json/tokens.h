// The tokens of JSON.
#ifndef FRONTEND_AUTOMATA_JSON_TOKENS_H
#define FRONTEND_AUTOMATA_JSON_TOKENS_H

#include "frontend/automata/json/value.h"

// Beside these, a token is the JsonKind of a scalar, or a punctuation mark.
enum { JSON_END = -1, JSON_BAD_STRING = -2, JSON_UNKNOWN = -3 };

// Takes a token off the front of `rest`, which a NUL must follow.
int json_next_token(Slice *rest, Slice *token);

#endif
