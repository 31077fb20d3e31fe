// Reading and writing whole files. The path "-" is standard input or output.
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/text.h"

#include <sys/types.h>

// Like read(), but waits through signals, and for a descriptor that does not block.
ssize_t descriptor_read(int descriptor, char *room, size_t size);

// The file's bytes, followed by a NUL.
Text file_read(Arena *arena, const char *path);

typedef struct {
    const char *path;
    Slice content;
} Output;

// Writes the outputs. A regular file is replaced by a whole new one, and only after all of them
// have been written; it keeps its permissions, and a symbolic link to it stays a link. Devices
// and pipes are written in place.
void files_write(Arena *arena, const Output *outputs, size_t count);
void file_write(Arena *arena, const char *path, Slice content);

// Whether two paths name one regular file, or would once it is written.
bool files_are_same(const char *left, const char *right);

// What follows the last slash.
const char *file_base_name(const char *path);

#endif
