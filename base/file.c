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
    char target[PATH_MAX];    // the file to replace; empty if the output is a stream
    char temporary[PATH_MAX]; // its replacement, while that exists
    bool is_rewritten;        // no replacement can be made that keeps its owner and its links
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

static void remove_temporary(Replacement *replacement) {
    if (replacement->temporary[0] != '\0') {
        unlink(replacement->temporary);
        replacement->temporary[0] = '\0';
    }
}

// The file's own permissions decide whether it may be written, as for any other program.
static bool write_replacement(const Output *output, Replacement *replacement) {
    struct stat old;
    if (replacement->target[0] == '\0') {
        return true;
    }
    if (stat(replacement->target, &old) != 0) {
        return write_and_close(create_temporary(replacement), output->content);
    }
    if (faccessat(AT_FDCWD, replacement->target, W_OK, AT_EACCESS) != 0) {
        return false;
    }
    const int descriptor = create_temporary(replacement);
    if (descriptor < 0) {
        replacement->is_rewritten = errno == EACCES || errno == EPERM || errno == EROFS;
        return replacement->is_rewritten;
    }
    replacement->is_rewritten = old.st_nlink > 1 ||
                                fchown(descriptor, old.st_uid, old.st_gid) != 0 ||
                                fchmod(descriptor, old.st_mode & 0777) != 0;
    return write_and_close(descriptor, output->content); // shows that there is room, in any case
}

static bool put_in_place(const Output *output, Replacement *replacement) {
    if (replacement->is_rewritten) {
        remove_temporary(replacement);
        return write_and_close(open(replacement->target, O_WRONLY | O_TRUNC | O_CLOEXEC),
                               output->content);
    }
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
        remove_temporary(&replacements[i]);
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

static bool is_same_node(const struct stat *left, const struct stat *right) {
    return left->st_dev == right->st_dev && left->st_ino == right->st_ino;
}

// A file that is yet to be made is known by its folder and its name there.
typedef struct {
    char path[PATH_MAX];
    const char *name;
    struct stat folder;
} DirectoryEntry;

static bool find_entry(const char *path, DirectoryEntry *entry) {
    if (!find_target(path, entry->path)) {
        return false;
    }
    entry->name = file_base_name(entry->path);
    char folder[PATH_MAX + 1];
    snprintf(folder, sizeof folder, "%.*s.", (int)(entry->name - entry->path), entry->path);
    return entry->name[0] != '\0' && stat(folder, &entry->folder) == 0;
}

bool files_are_same(const char *left, const char *right) {
    if (is_standard_stream(left) || is_standard_stream(right)) {
        return false;
    }
    struct stat files[2];
    if (stat(left, &files[0]) == 0 && stat(right, &files[1]) == 0) {
        return S_ISREG(files[0].st_mode) && is_same_node(&files[0], &files[1]);
    }
    DirectoryEntry entries[2];
    if (!find_entry(left, &entries[0]) || !find_entry(right, &entries[1])) {
        return strcmp(left, right) == 0;
    }
    return is_same_node(&entries[0].folder, &entries[1].folder) &&
           strcmp(entries[0].name, entries[1].name) == 0;
}
