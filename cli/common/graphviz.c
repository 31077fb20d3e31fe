// Running Graphviz. Its input and output are unnamed files, so neither side waits for the other.
#include "base/failure.h"
#include "cli/common/command.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ;

enum { STREAM_COUNT = 3 };

// The signals that would end this program, and SIGCHLD.
static sigset_t awaited_signals(void) {
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2};
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            sigaddset(&signals, endings[i]);
        }
    }
    return signals;
}

// The signals are blocked. One that ends this program, once they no longer are, ends the child
// first.
static int wait_for(pid_t child, const sigset_t *signals, int *status) {
    pid_t ended = 0;
    for (int received = SIGCHLD; (ended = waitpid(child, status, WNOHANG)) == 0;) {
        if (sigwait(signals, &received) == 0 && received != SIGCHLD) {
            kill(child, SIGKILL);
            raise(received);
            return waitpid(child, status, 0) == child ? 0 : errno;
        }
    }
    return ended == child ? 0 : errno;
}

static void note_child(int signal_number) {
    (void)signal_number;
}

// Returns 0 and the status of `dot`, or the error of starting it.
static int run_dot(FILE *const streams[STREAM_COUNT], int *status) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    if (posix_spawn_file_actions_init(&actions) != 0 || posix_spawnattr_init(&attributes) != 0) {
        return ENOMEM;
    }
    int error = 0;
    for (int i = 0; error == 0 && i < STREAM_COUNT; i++) {
        error = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    }
    char *words[] = {(char[]){"dot"}, (char[]){"-Tsvg"}, NULL};
    pid_t child = 0;
    const sigset_t signals = awaited_signals();
    sigset_t mask;
    signal(SIGCHLD, note_child); // if it were ignored, there would be nothing to wait for
    sigprocmask(SIG_BLOCK, &signals, &mask);
    posix_spawnattr_setsigmask(&attributes, &mask);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    error =
        error != 0 ? error : posix_spawnp(&child, words[0], &actions, &attributes, words, environ);
    error = error != 0 ? error : wait_for(child, &signals, status);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    signal(SIGCHLD, SIG_DFL);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static Slice content_of(Arena *arena, FILE *file) {
    Text text = {.arena = arena};
    for (size_t size = fseek(file, 0, SEEK_SET) == 0; size > 0;
         text_set_size(&text, text.size + size)) {
        size = fread(text_reserve(&text, BUFSIZ), 1, BUFSIZ, file);
    }
    return text_slice(&text);
}

// A failure to allocate would leave the files open, and ends the program.
Slice graphviz_draw(Arena *arena, Slice dot, const char **problem) {
    enum { LONGEST_MESSAGE = 400, NOT_STARTED = 127 };
    FILE *streams[STREAM_COUNT] = {tmpfile(), tmpfile(), tmpfile()};
    const bool is_ready = streams[0] && streams[1] && streams[2] &&
                          fwrite(dot.data, 1, dot.size, streams[0]) == dot.size &&
                          fseek(streams[0], 0, SEEK_SET) == 0;
    int status = 0;
    int error = is_ready ? run_dot(streams, &status) : errno;
    // POSIX lets a child that could not start say so by its status alone.
    if (error == 0 && WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED &&
        content_of(arena, streams[2]).size == 0) {
        error = ENOENT;
    }
    Slice picture = {0};
    if (!is_ready || error != 0) {
        *problem = arena_printf(arena, "Graphviz's 'dot' could not be run: %s",
                                error == ENOENT && is_ready ? "install the package graphviz"
                                                            : strerror(error));
    } else if (status != 0) {
        const Slice message = slice_trim(content_of(arena, streams[2]));
        *problem =
            arena_printf(arena, "Graphviz's 'dot' failed%s%.*s", message.size > 0 ? ": " : "",
                         (int)MIN(message.size, LONGEST_MESSAGE), message.data);
    } else {
        picture = content_of(arena, streams[1]);
    }
    for (size_t i = 0; i < STREAM_COUNT; i++) {
        if (streams[i]) {
            fclose(streams[i]);
        }
    }
    return picture;
}
