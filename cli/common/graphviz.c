// Running Graphviz. Its input and output are unnamed files, so neither side waits for the other.
#include "base/failure.h"
#include "cli/common/command.h"

#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static bool run_dot(FILE *input, FILE *output) {
    posix_spawn_file_actions_t actions;
    if (posix_spawn_file_actions_init(&actions) != 0) {
        return false;
    }
    char *words[] = {(char[]){"dot"}, (char[]){"-Tsvg"}, NULL};
    pid_t child = 0;
    int status = 0;
    const bool ran =
        posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO) == 0 &&
        posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO) == 0 &&
        posix_spawnp(&child, words[0], &actions, NULL, words, environ) == 0 &&
        waitpid(child, &status, 0) == child;
    posix_spawn_file_actions_destroy(&actions);
    return ran && status == 0;
}

// A failure to allocate would leave the files open, and ends the program.
Slice graphviz_draw(Arena *arena, Slice dot) {
    FILE *files[] = {tmpfile(), tmpfile()};
    Text picture = {.arena = arena};
    if (files[0] && files[1] && fwrite(dot.data, 1, dot.size, files[0]) == dot.size &&
        fseek(files[0], 0, SEEK_SET) == 0 && run_dot(files[0], files[1]) &&
        fseek(files[1], 0, SEEK_SET) == 0) {
        for (size_t size;
             (size = fread(text_reserve(&picture, BUFSIZ), 1, BUFSIZ, files[1])) > 0;) {
            text_set_size(&picture, picture.size + size);
        }
    } else {
        note(arena, "the page has no pictures: Graphviz's 'dot' could not be run; install the "
                    "package graphviz");
    }
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        if (files[i]) {
            fclose(files[i]);
        }
    }
    return (Slice){picture.data, picture.size};
}
