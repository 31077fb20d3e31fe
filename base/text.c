#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistr.h>

enum { ABBREVIATION_SIZE = 60 };

char *text_reserve(Text *text, size_t extra) {
    if (text->capacity - text->size <= extra) {
        const size_t capacity =
            MAX(text->size + extra + 1, text->capacity + text->capacity / 2 + 32);
        text->data = arena_resize(text->arena, text->data, capacity, 1);
        text->capacity = capacity;
        text->data[text->size] = '\0';
    }
    return text->data + text->size;
}

void text_set_size(Text *text, size_t size) {
    text->size = size;
    if (text->data) {
        text->data[size] = '\0';
    }
}

void text_add_slice(Text *text, Slice slice) {
    char *room = text_reserve(text, slice.size);
    if (slice.size > 0) {
        memcpy(room, slice.data, slice.size);
    }
    text_set_size(text, text->size + slice.size);
}

void text_add(Text *text, const char *string) {
    text_add_slice(text, slice_of(string));
}

void text_add_byte(Text *text, char byte) {
    *text_reserve(text, 1) = byte;
    text_set_size(text, text->size + 1);
}

void text_add_spaces(Text *text, size_t count) {
    memset(text_reserve(text, count), ' ', count);
    text_set_size(text, text->size + count);
}

void text_add_number(Text *text, uint64_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    text_add_slice(text, (Slice){digits + first, sizeof digits - first});
}

void text_add_character(Text *text, uint32_t character) {
    const int size = u8_uctomb((uint8_t *)text_reserve(text, 4), character, 4);
    text_set_size(text, text->size + (size_t)MAX(size, 0));
}

static void add_formatted(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t room = text->capacity - text->size;
    const int size = vsnprintf(room > 0 ? text->data + text->size : NULL, room, format, arguments);
    if (size >= 0 && (size_t)size >= room) {
        vsnprintf(text_reserve(text, (size_t)size), (size_t)size + 1, format, again);
    }
    va_end(again);
    text_set_size(text, text->size + (size_t)MAX(size, 0));
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_formatted(text, format, arguments);
    va_end(arguments);
}

static void add_escaped_byte(Text *text, unsigned char byte) {
    static const char special[] = "\\\t\n\r";
    const char *found = memchr(special, byte, sizeof special - 1);
    if (found) {
        text_printf(text, "\\%c", "\\tnr"[found - special]);
    } else if (byte < ' ' || byte > '~') {
        text_printf(text, "\\x%02x", byte);
    } else {
        text_add_byte(text, (char)byte);
    }
}

void text_add_escaped(Text *text, Slice slice, bool utf8) {
    while (slice.size > 0) {
        const size_t size = utf8 ? slice_character_size(slice) : 1;
        if (size > 1) {
            text_add_slice(text, slice_between(slice, 0, size));
        } else {
            add_escaped_byte(text, (unsigned char)slice.data[0]);
        }
        slice = slice_from(slice, size);
    }
}

const char *text_string(const Text *text) {
    return text->data ? text->data : "";
}

Slice text_slice(const Text *text) {
    return (Slice){text_string(text), text->size};
}

char *arena_printf(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    add_formatted(&text, format, arguments);
    va_end(arguments);
    return text.data;
}

const char *arena_string(Arena *arena, Slice slice) {
    Text text = {.arena = arena};
    text_add_slice(&text, slice);
    return text.data;
}

const char *abbreviate(Arena *arena, Slice slice) {
    Text text = {.arena = arena};
    while (slice.size > 0 && text.size < ABBREVIATION_SIZE) {
        const Slice character = {slice.data, slice_character_size(slice)};
        if (slice_equals(character, "\\")) {
            text_add_slice(&text, character); // patterns are full of them
        } else {
            text_add_escaped(&text, character, true);
        }
        slice = slice_from(slice, character.size);
    }
    text_add(&text, slice.size > 0 ? "..." : "");
    return text.data;
}
