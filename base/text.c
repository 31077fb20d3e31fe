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

char *spell_number(char *room, uint64_t number) {
    size_t size = 1;
    for (uint64_t bound = 10; size < MAX_NUMBER_SIZE && number >= bound; bound *= 10) {
        size++;
    }
    char *digit = room + size;
    for (; number >= 100; number /= 100) {
        const unsigned pair = (unsigned)(number % 100);
        *--digit = (char)('0' + pair % 10);
        *--digit = (char)('0' + pair / 10);
    }
    digit[-1] = (char)('0' + number % 10);
    room[0] = (char)('0' + (number >= 10 ? number / 10 : number));
    return room + size;
}

void text_add_number(Text *text, uint64_t number) {
    const char *end = spell_number(text_reserve(text, MAX_NUMBER_SIZE), number);
    text_set_size(text, (size_t)(end - text->data));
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

static char *spell_escaped_byte(char *room, unsigned char byte) {
    static const char letters[] = {['\t'] = 't', ['\n'] = 'n', ['\r'] = 'r', ['\\'] = '\\'};
    *room++ = '\\';
    if (byte < sizeof letters && letters[byte] != 0) {
        *room++ = letters[byte];
    } else {
        *room++ = 'x';
        *room++ = "0123456789abcdef"[byte / 16];
        *room++ = "0123456789abcdef"[byte % 16];
    }
    return room;
}

void text_add_escaped(Text *text, Slice slice, bool utf8) {
    enum { STRETCH = 256, MOST_PER_CHARACTER = 4 };
    for (size_t i = 0; i < slice.size;) {
        const size_t stop = MIN(slice.size, i + STRETCH);
        char *room = text_reserve(text, (stop - i) * MOST_PER_CHARACTER);
        while (i < stop) {
            const unsigned char byte = (unsigned char)slice.data[i];
            size_t size = utf8 && byte > '~' ? slice_character_size(slice_from(slice, i)) : 1;
            if (size == 1 && (byte < ' ' || byte > '~' || byte == '\\')) {
                room = spell_escaped_byte(room, byte);
                i++;
                continue;
            }
            do {
                *room++ = slice.data[i++];
            } while (--size > 0);
        }
        text_set_size(text, (size_t)(room - text->data));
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

Slice lower_case(Arena *arena, Slice slice) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < slice.size; i++) {
        const char byte = slice.data[i];
        text_add_byte(&text, (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte));
    }
    return text_slice(&text);
}

const char *abbreviate(Arena *arena, Slice slice) {
    Text text = {.arena = arena};
    while (slice.size > 0 && text.size < ABBREVIATION_SIZE) {
        const Slice character = slice_take_character(&slice);
        if (slice_equals(character, "\\")) {
            text_add_slice(&text, character); // patterns are full of them
        } else {
            text_add_escaped(&text, character, true);
        }
    }
    text_add(&text, slice.size > 0 ? "..." : "");
    return text.data;
}
