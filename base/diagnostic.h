// Messages that point into the user's text.
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/common.h"

// The bytes [start, end) of a source.
typedef struct {
    uint32_t start;
    uint32_t end;
} Span;

// What a #line directive says of the text from an offset on.
typedef struct {
    uint32_t offset;
    uint32_t line;
    const char *file;
} LineMark;

// Text that the user wrote. A NUL follows it.
typedef struct Source {
    const char *name; // NULL for a pattern from the command line
    Slice text;
    const struct Source *next; // a further file, whose text is the tail of this one's
    const LineMark *marks;     // in order
    uint32_t mark_count;
} Source;

typedef struct {
    const char *file;
    uint32_t line;   // from 1
    uint32_t column; // from 1, in characters
} Location;

typedef enum {
    PROBLEM_INPUT,  // the input is wrong
    PROBLEM_BUDGET, // the input is right, but past a limit that the user can raise
    PROBLEM_SYSTEM, // no memory, or a file cannot be read or written
    PROBLEM_NONE,   // only worth knowing
} Problem;

// Holds no pointer, so that it outlives what it describes and needs no memory when none is left.
typedef struct {
    Problem problem;
    char message[768];
    char file[512];
    uint32_t line; // 0 if the message points nowhere
    uint32_t column;
    Span span;
    char excerpt[768]; // two lines: the source around the span, and a caret under it
} Diagnostic;

Slice source_slice(const Source *source, Span span);

// The span of a slice that lies within the source.
Span source_span(const Source *source, Slice slice);
Location source_locate(const Source *source, uint32_t offset);

// Makes the diagnostic point at the span, or nowhere if `source` is NULL.
void diagnostic_point(Diagnostic *diagnostic, const Source *source, Span span);

// Adds to the message, as far as it has room.
void diagnostic_add(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
