#include "base/diagnostic.h"

#include "base/slice.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <uniwidth.h>

// How many bytes of a long line an excerpt shows around the caret.
enum { BYTES_BEFORE = 60, BYTES_AFTER = 60 };

Slice source_slice(const Source *source, Span span) {
    return slice_between(source->text, span.start, span.end);
}

Span source_span(const Source *source, Slice slice) {
    const uint32_t start = (uint32_t)(slice.data - source->text.data);
    return (Span){start, start + (uint32_t)slice.size};
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

Location source_locate(const Source *source, uint32_t offset) {
    const char *target = source->text.data + offset;
    const LineMark *mark = NULL;
    for (uint32_t i = 0; i < source->mark_count && source->marks[i].offset <= offset; i++) {
        mark = &source->marks[i];
    }
    const char *marked = mark ? source->text.data + mark->offset : NULL;
    while (source->next && source->next->text.data <= target) {
        source = source->next;
    }
    Location location = {source->name, 1, 1};
    const char *cursor = source->text.data;
    if (mark && marked > cursor) {
        location = (Location){mark->file, mark->line, 1};
        cursor = marked;
    }
    for (const char *newline; (newline = memchr(cursor, '\n', (size_t)(target - cursor)));) {
        location.line++;
        cursor = newline + 1;
    }
    for (; cursor < target; cursor++) {
        location.column += !continues_character(*cursor);
    }
    return location;
}

// The part of the line around `offset` that an excerpt shows, cut between characters.
static Span visible_part(Slice text, uint32_t offset) {
    Span part = {offset, offset};
    while (part.start > 0 && text.data[part.start - 1] != '\n' &&
           offset - part.start < BYTES_BEFORE + 3U * continues_character(text.data[part.start])) {
        part.start--;
    }
    while (part.end < text.size && text.data[part.end] != '\n' &&
           part.end - offset < BYTES_AFTER + 3U * continues_character(text.data[part.end])) {
        part.end++;
    }
    return part;
}

// Writes the character at the front of `rest` so that it cannot disturb a terminal.
// Returns the columns that it takes.
static size_t show_character(Slice rest, char **output) {
    uint32_t character = 0;
    const size_t size = slice_decode(rest, &character);
    const int width = size > 0 && character != 0 ? uc_width(character, "UTF-8") : -1;
    if (width < 0) {
        *(*output)++ = rest.data[0] == '\t' ? ' ' : '?';
        return 1;
    }
    memcpy(*output, rest.data, size);
    *output += size;
    return (size_t)width;
}

static void write_excerpt(Diagnostic *diagnostic, Slice text, Span span) {
    const Span part = visible_part(text, span.start);
    const bool cut_before = part.start > 0 && text.data[part.start - 1] != '\n';
    const bool cut_after = part.end < text.size && text.data[part.end] != '\n';
    char *output = stpcpy(diagnostic->excerpt, cut_before ? "  ..." : "  ");
    size_t indent = (size_t)(output - diagnostic->excerpt);
    size_t underline = 0;
    for (size_t at = part.start; at < part.end; at += slice_character_size(slice_from(text, at))) {
        const size_t width = show_character(slice_from(text, at), &output);
        indent += at < span.start ? width : 0;
        underline += at >= span.start && at < span.end ? width : 0;
    }
    output = stpcpy(output, cut_after ? "...\n" : "\n");
    memset(output, ' ', indent);
    memset(output + indent, '~', underline);
    output[indent] = '^';
    memcpy(output + indent + MAX(underline, 1), "\n", 2);
}

void diagnostic_point(Diagnostic *diagnostic, const Source *source, Span span) {
    const Location location = source ? source_locate(source, span.start) : (Location){0};
    snprintf(diagnostic->file, sizeof diagnostic->file, "%s", location.file ? location.file : "");
    diagnostic->line = location.line;
    diagnostic->column = location.column;
    diagnostic->span = span;
    diagnostic->excerpt[0] = '\0';
    if (source) {
        write_excerpt(diagnostic, source->text, span);
    }
}

void diagnostic_add(Diagnostic *diagnostic, const char *format, ...) {
    const size_t used = strlen(diagnostic->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(diagnostic->message + used, sizeof diagnostic->message - used, format, arguments);
    va_end(arguments);
}
