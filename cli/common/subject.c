#include "cli/common/subject.h"

#include "base/failure.h"
#include "runtime/runtime.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

// In bytes. Larger reads save system calls and cost cache. A rest up to SHORT_REST is cheap to read
// again, and a longer one waits until the text has doubled.
enum { READ_SIZE = 1 << 17, SHORT_REST = 1 << 12 };

TextCheck subject_check(Arena *arena, const Arguments *arguments, const Nfa *nfa, Reading reading) {
    TextCheck check = {arena, "the text", reading, text_needs(arena, nfa, reading), 0};
    check.needs.bare_ends = check.needs.bare_ends && !arguments->values[FLAG_CRLF];
    return check;
}

Subject subject_open(Arena *arena, const Arguments *arguments, TextCheck check) {
    const char *path = arguments->operands.count > 0 ? arguments->operands.items[0] : "-";
    Subject subject = {"standard input", STDIN_FILENO, {.arena = arena}, 0, false, 0, check};
    if (strcmp(path, "-") == 0) {
        require_free_stdin(arena, arguments);
    } else {
        subject.name = path;
        subject.descriptor = open(path, O_RDONLY | O_CLOEXEC);
    }
    if (subject.descriptor < 0) {
        fail(arena, PROBLEM_SYSTEM, "cannot read %s: %s", path, strerror(errno));
    }
    subject.check.name = subject.name;
    arena_context(arena)->limits.max_memory = SIZE_MAX / 2;
    return subject;
}

static Slice whole_characters(Slice text) {
    return (Slice){text.data, mdfa_whole_characters(mdfa_at(text.data, 0), text.size)};
}

Slice subject_refill(Subject *subject, size_t dropped) {
    Text *buffer = &subject->buffer;
    const size_t kept = buffer->size - dropped;
    if (dropped > 0) {
        memmove(buffer->data, buffer->data + dropped, kept);
    }
    text_set_size(buffer, kept);
    subject->offset += dropped;
    do {
        const ssize_t size =
            descriptor_read(subject->descriptor, text_reserve(buffer, READ_SIZE), READ_SIZE);
        if (size < 0) {
            fail(buffer->arena, PROBLEM_SYSTEM, "cannot read %s: %s", subject->name,
                 strerror(errno));
        }
        text_set_size(buffer, buffer->size + (size_t)size);
        subject->is_last = size == 0;
    } while (!subject->is_last && kept > SHORT_REST && buffer->size < 2 * kept);
    const Slice text = subject->is_last ? text_slice(buffer)
                                        : line_content(whole_characters(text_slice(buffer)), true);
    text_check(&subject->check, slice_from(text, subject->given - subject->offset), subject->given);
    subject->given = subject->offset + text.size;
    return text;
}
