// The text that a command runs on, read a piece at a time.
#ifndef CLI_COMMON_SUBJECT_H
#define CLI_COMMON_SUBJECT_H

#include "cli/common/command.h"

typedef struct {
    const char *name;
    int descriptor;
    Text buffer;
    size_t offset; // of the buffer in the whole text
    bool is_last;  // nothing follows the buffer
} Subject;

// Opens the file in the first operand, or standard input. The memory budget is for automata, not
// for the user's text, and so ends here.
Subject subject_open(Arena *arena, const Arguments *arguments);

// Drops that many bytes, waits for more, and returns all that it has. Unless that is the last, it
// ends between characters. What is kept is read again, so a long rest waits until it has doubled.
Slice subject_refill(Subject *subject, size_t dropped);

#endif
