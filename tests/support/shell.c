#include "tests/support/shell.h"

#include "base/file.h"
#include "tests/support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

void enter_folder(Arena *arena, const char *name) {
    const char *build = getenv("MINDFA_BUILD");
    EXPECT(build, "run the tests through make, which sets MINDFA_BUILD");
    const char *path = arena_printf(arena, "%s/scratch/%s", build, name);
    EXPECT(chdir(build) == 0, "cannot enter %s", build);
    EXPECT(system(arena_printf(arena, "rm -rf '%s' && mkdir -p '%s'", path, path)) == 0,
           "cannot make %s", path);
    EXPECT(chdir(path) == 0, "cannot enter %s", path);
}

Outcome shell(Arena *arena, const char *format, ...) {
    char command[1 << 14];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    const int status = system(arena_printf(arena, "(%s\n) </dev/null >.output 2>.errors", command));
    const Text output = file_read(arena, ".output");
    return (Outcome){WIFEXITED(status) ? WEXITSTATUS(status) : -1, output.data,
                     file_read(arena, ".errors").data, output.size};
}

const char *require_success(const char *file, int line, Outcome outcome) {
    if (outcome.status != 0) {
        stop_test(file, line, "exit status %d\n%.2000s\n%.4000s", outcome.status, outcome.output,
                  outcome.errors);
    }
    return outcome.output;
}

void put_file(Arena *arena, const char *path, const char *content) {
    file_write(arena, path, slice_of(content));
}

void expect_outcome(Arena *arena, const char *command, int status, const char *output) {
    const Outcome outcome = shell(arena, "%s", command);
    EXPECT(outcome.status == status && strcmp(outcome.output, output) == 0,
           "%s\nexits with %d and prints:\n%s%s", command, outcome.status, outcome.output,
           outcome.errors);
}

void expect_error(Arena *arena, const char *command, const char *message) {
    const Outcome outcome = shell(arena, "%s", command);
    EXPECT(outcome.status == 2 && outcome.output_size == 0, "%s exits with %d", command,
           outcome.status);
    EXPECT_CONTAINS(outcome.errors, message);
}
