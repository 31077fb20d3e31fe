// Results for standard output, and messages for standard error.
#include "cli/common/command.h"

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { FLUSH_SIZE = 1 << 16 };

void print_diagnostic(const char *program, const char *severity, const Diagnostic *diagnostic) {
    char place[sizeof diagnostic->file + 32];
    snprintf(place, sizeof place, "%s:%u:%u", diagnostic->file, diagnostic->line,
             diagnostic->column);
    progress_clear();
    // One write, so that the messages of a parallel build do not mix.
    fprintf(stderr, "%s: %s: %s\n%s", diagnostic->file[0] != '\0' ? place : program,
            diagnostic->problem == PROBLEM_NONE ? "note" : severity, diagnostic->message,
            diagnostic->excerpt);
}

void write_results(Arena *arena, const Output *outputs, size_t count) {
    progress_clear();
    files_write(arena, outputs, count);
}

void write_result(Arena *arena, const char *path, Slice content) {
    write_results(arena, &(Output){path, content}, 1);
}

void flush_output(Text *output) {
    write_result(output->arena, "-", text_slice(output));
    text_set_size(output, 0);
}

void flush_output_if_full(Text *output) {
    if (output->size >= FLUSH_SIZE) {
        flush_output(output);
    }
}

size_t output_width(void) {
    enum { USUAL_WIDTH = 80 };
    struct winsize size = {0};
    if (!isatty(STDOUT_FILENO)) {
        return SIZE_MAX;
    }
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                           : USUAL_WIDTH;
}

void print_span(Text *output, size_t start, Slice text, bool utf8) {
    char *room = spell_number(text_reserve(output, 2 * (size_t)MAX_NUMBER_SIZE + 2), start);
    *room++ = '\t';
    room = spell_number(room, start + text.size);
    *room++ = '\t';
    text_set_size(output, (size_t)(room - output->data));
    text_add_escaped(output, text, utf8);
    text_add_byte(output, '\n');
    flush_output_if_full(output);
}
