#ifndef FRONTEND_FLEX_READ_H
#define FRONTEND_FLEX_READ_H

#include "frontend/flex/file.h"

// The file's own options override `initial`, as in flex.
FlexFile *flex_file_parse(Arena *arena, const Source *given, const FlexOptions *initial);

// Whether the name stands in any of its C code.
bool flex_file_mentions(const FlexFile *file, const char *word);

#endif
