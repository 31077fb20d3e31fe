// Running programs, each test in a folder of its own.
//
// make sets the environment: MINDFA_BUILD and MINDFA_ROOT are absolute paths, MINDFA_CC built them,
// MINDFA_EMULATOR runs what that builds, and MINDFA_SANITIZE holds the flags for generated code in
// a sanitizer run. MINDFA_COVERAGE has gcc count the lines that run, for tests/codegen/reached.py.
// The built programs are first on PATH.
#ifndef TESTS_SHELL_H
#define TESTS_SHELL_H

#include "base/text.h"

// For generated code.
#define CC "cc -std=c99 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror $MINDFA_SANITIZE"

typedef struct {
    int status;
    const char *output;
    const char *errors;
    size_t output_size;
} Outcome;

// Moves to an empty folder of that name under the build folder.
void enter_folder(Arena *arena, const char *name);

Outcome shell(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

// The output of a command that must succeed.
#define SUCCEED(arena, ...) require_success(__FILE__, __LINE__, shell(arena, __VA_ARGS__))
const char *require_success(const char *file, int line, Outcome outcome);

void expect_outcome(Arena *arena, const char *command, int status, const char *output);

// The command must exit with 2, print no result, and say this.
void expect_error(Arena *arena, const char *command, const char *message);

void put_file(Arena *arena, const char *path, const char *content);

#endif
