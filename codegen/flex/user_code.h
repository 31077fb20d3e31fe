// Copying the user's code into a scanner, so that the compiler's messages point back at it.
#ifndef CODEGEN_FLEX_USER_CODE_H
#define CODEGEN_FLEX_USER_CODE_H

#include "frontend/flex/file.h"

// Keeps the code's lines and columns.
void add_user_code(Text *output, const FlexFile *file, Span code);
void add_user_blocks(Text *output, const FlexFile *file, const SpanVector *blocks);

// The finished text, with the #line directives that lead back to it under the name `path`.
Slice resolve_line_directives(Arena *arena, Slice text, const char *path);

#endif
