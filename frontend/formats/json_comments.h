// The comments and trailing commas that people leave in JSON which they write themselves.
#ifndef FRONTEND_FORMATS_JSON_COMMENTS_H
#define FRONTEND_FORMATS_JSON_COMMENTS_H

#include "base/arena.h"
#include "base/slice.h"

// The text from its first token on.
Slice json_first_token(Slice text);

// The text with blanks in their place, so that all else stays where it is.
Slice json_made_strict(Arena *arena, Slice text);

#endif
