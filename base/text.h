// Building text in memory.
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/arena.h"
#include "base/slice.h"

// Start one as `Text text = {.arena = arena}`.
typedef struct {
    Arena *arena;
    char *data; // NULL until something is added, then always followed by a NUL
    size_t size;
    size_t capacity;
} Text;

// Makes room for `extra` more bytes and the NUL, and returns where they go.
char *text_reserve(Text *text, size_t extra);

// Makes the text `size` bytes long, within the room that it has.
void text_set_size(Text *text, size_t size);

enum { MAX_NUMBER_SIZE = 20 };

// Writes the digits, and returns their end.
char *spell_number(char *room, uint64_t number);

void text_add(Text *text, const char *string);
void text_add_slice(Text *text, Slice slice);
void text_add_byte(Text *text, char byte);
void text_add_spaces(Text *text, size_t count);
void text_add_number(Text *text, uint64_t number);
void text_add_character(Text *text, uint32_t character); // as UTF-8
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);

// Adds bytes on one printable line: \\, \t, \n and \r, and \xNN for other control bytes and for
// bytes outside ASCII, except that valid characters stay as they are if `utf8` is set.
void text_add_escaped(Text *text, Slice slice, bool utf8);

// Valid until the text next grows.
const char *text_string(const Text *text);
Slice text_slice(const Text *text);

char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
const char *arena_string(Arena *arena, Slice slice);

// A copy with its ASCII letters in lower case.
Slice lower_case(Arena *arena, Slice slice);

// The user's bytes as a message quotes them: escaped, and cut short if long.
const char *abbreviate(Arena *arena, Slice slice);

#endif
