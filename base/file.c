#include "base/file.h"

#include "base/failure.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16, MAX_LINKS = 40, MAX_TEMPORARY_NAMES = 1000 };

static bool is_standard_stream(const char *path) {
    return strcmp(path, "-") == 0;
}

const char *file_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

// After a failure: whether to try again, once a descriptor that would block is ready.
static bool may_retry(int descriptor, short event) {
    if (errno == EAGAIN) {
        return poll(&(struct pollfd){descriptor, event, 0}, 1, -1) >= 0 || errno == EINTR;
    }
    return errno == EINTR;
}

ssize_t descriptor_read(int descriptor, char *room, size_t size) {
    ssize_t result = 0;
    do {
        result = read(descriptor, room, size);
    } while (result < 0 && may_retry(descriptor, POLLIN));
    return result;
}

typedef struct {
    const char *name;
    int descriptor;
    Text content;
} Reading;

static void read_to_end(Arena *arena, void *data) {
    Reading *reading = data;
    Text *content = &reading->content;
    struct stat status;
    const bool sized = fstat(reading->descriptor, &status) == 0 && S_ISREG(status.st_mode);
    text_reserve(content, sized ? (size_t)status.st_size + 1 : READ_SIZE);
    for (ssize_t size = 1; size != 0;) {
        char *room = text_reserve(content, 1);
        size = descriptor_read(reading->descriptor, room, content->capacity - content->size - 1);
        if (size < 0) {
            fail(arena, PROBLEM_SYSTEM, "cannot read %s: %s", reading->name, strerror(errno));
        }
        text_set_size(content, content->size + (size_t)size);
    }
}

Text file_read(Arena *arena, const char *path) {
    if (is_standard_stream(path)) {
        Reading reading = {"standard input", STDIN_FILENO, {.arena = arena}};
        read_to_end(arena, &reading);
        return reading.content;
    }
    Reading reading = {path, open(path, O_RDONLY | O_CLOEXEC), {.arena = arena}};
    if (reading.descriptor < 0) {
        fail(arena, PROBLEM_SYSTEM, "cannot read %s: %s", path, strerror(errno));
    }
    const bool complete = attempt(arena, read_to_end, &reading);
    close(reading.descriptor);
    if (!complete) {
        fail_again(arena);
    }
    return reading.content;
}

// The functions below hold descriptors and temporary files, so they report through errno.

static bool write_all(int descriptor, Slice content) {
    while (content.size > 0) {
        const ssize_t size = write(descriptor, content.data, content.size);
        if (size < 0 && !may_retry(descriptor, POLLOUT)) {
            return false;
        }
        content = slice_from(content, (size_t)MAX(size, 0));
    }
    return true;
}

static bool write_and_close(int descriptor, Slice content) {
    if (descriptor < 0) {
        return false;
    }
    const int error = write_all(descriptor, content) ? 0 : errno;
    const bool closed = close(descriptor) == 0;
    errno = error != 0 ? error : errno;
    return error == 0 && closed;
}

typedef struct {
    char target[PATH_MAX];    // the file to replace; empty if the output is written in place
    char temporary[PATH_MAX]; // its replacement, while that exists
} Replacement;

// Follows symbolic links, dangling ones too. Those under /dev stand for open descriptors.
static bool find_target(const char *path, char *target) {
    if (snprintf(target, PATH_MAX, "%s", path) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    for (int links = 0; links < MAX_LINKS; links++) {
        char link[PATH_MAX];
        const ssize_t size = readlink(target, link, sizeof link);
        if (size < 0) {
            return true;
        }
        if (strncmp(target, "/dev/", 5) == 0 || strncmp(target, "/proc/", 6) == 0) {
            target[0] = '\0';
            return true;
        }
        const size_t kept = link[0] == '/' ? 0 : (size_t)(file_base_name(target) - target);
        if (kept + (size_t)size >= PATH_MAX) {
            break;
        }
        memcpy(target + kept, link, (size_t)size);
        target[kept + (size_t)size] = '\0';
    }
    errno = ELOOP;
    return false;
}

static int create_temporary(Replacement *replacement) {
    const int folder_size = (int)(file_base_name(replacement->target) - replacement->target);
    int descriptor = -1;
    errno = EEXIST;
    for (int i = 0; descriptor < 0 && errno == EEXIST && i < MAX_TEMPORARY_NAMES; i++) {
        snprintf(replacement->temporary, PATH_MAX, "%.*s.mindfa-%ld-%d", folder_size,
                 replacement->target, (long)getpid(), i);
        descriptor = open(replacement->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (descriptor < 0) {
        replacement->temporary[0] = '\0';
    }
    return descriptor;
}

// Writes the output now if it cannot be replaced; otherwise only finds the file to replace.
static bool write_stream(const Output *output, Replacement *replacement) {
    if (is_standard_stream(output->path)) {
        return write_all(STDOUT_FILENO, output->content);
    }
    struct stat status;
    const bool special = stat(output->path, &status) == 0 && !S_ISREG(status.st_mode);
    if (!special && !find_target(output->path, replacement->target)) {
        return false;
    }
    return replacement->target[0] != '\0' ||
           write_and_close(open(output->path, O_WRONLY | O_APPEND | O_CLOEXEC), output->content);
}

static bool write_replacement(const Output *output, Replacement *replacement) {
    if (replacement->target[0] == '\0') {
        return true;
    }
    struct stat old;
    return write_and_close(create_temporary(replacement), output->content) &&
           (stat(replacement->target, &old) != 0 ||
            chmod(replacement->temporary, old.st_mode & 0777) == 0);
}

static bool put_in_place(const Output *output, Replacement *replacement) {
    (void)output;
    if (replacement->target[0] != '\0' &&
        rename(replacement->temporary, replacement->target) != 0) {
        return false;
    }
    replacement->temporary[0] = '\0';
    return true;
}

// Takes the step for each output, and returns the one that it failed on, or NULL.
static const Output *for_each(bool (*step)(const Output *, Replacement *), const Output *outputs,
                              Replacement *replacements, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!step(&outputs[i], &replacements[i])) {
            return &outputs[i];
        }
    }
    return NULL;
}

// Signals wait while temporary files exist, so that an interrupt leaves none behind.
static const Output *replace_files(const Output *outputs, Replacement *replacements, size_t count) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const Output *failed = for_each(write_replacement, outputs, replacements, count);
    failed = failed ? failed : for_each(put_in_place, outputs, replacements, count);
    const int error = errno;
    for (size_t i = 0; i < count; i++) {
        if (replacements[i].temporary[0] != '\0') {
            unlink(replacements[i].temporary);
        }
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return failed;
}

void files_write(Arena *arena, const Output *outputs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < count; j++) {
            if (files_are_same(outputs[i].path, outputs[j].path)) {
                fail(arena, PROBLEM_INPUT, "two outputs cannot both go to %s", outputs[j].path);
            }
        }
    }
    Replacement *replacements = NEW_ARRAY(arena, Replacement, count);
    const Output *failed = for_each(write_stream, outputs, replacements, count);
    failed = failed ? failed : replace_files(outputs, replacements, count);
    if (failed) {
        fail(arena, PROBLEM_SYSTEM, "cannot write %s: %s",
             is_standard_stream(failed->path) ? "to standard output" : failed->path,
             strerror(errno));
    }
    arena_release(arena, replacements);
}

void file_write(Arena *arena, const char *path, Slice content) {
    files_write(arena, &(Output){path, content}, 1);
}

bool files_are_same(const char *left, const char *right) {
    struct stat a;
    struct stat b;
    if (is_standard_stream(left) || is_standard_stream(right)) {
        return false;
    }
    if (stat(left, &a) != 0 || stat(right, &b) != 0) {
        return strcmp(left, right) == 0;
    }
    return S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}
