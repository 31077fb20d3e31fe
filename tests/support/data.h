// The public test data, which is not part of the project. make sets MINDFA_DATA to its folder.
#ifndef TESTS_DATA_H
#define TESTS_DATA_H

#include "base/text.h"

const char *data_path(Arena *arena, const char *name);
Slice data_read(Arena *arena, const char *name);

// Decodes the escapes of C and Go: \n, \xNN, \uNNNN and so on.
Slice unescape(Arena *arena, Slice text);

#endif
