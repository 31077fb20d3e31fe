#include "tests/support/data.h"

#include "base/file.h"
#include "tests/support/harness.h"

#include <stdlib.h>

const char *data_path(Arena *arena, const char *name) {
    const char *folder = getenv("MINDFA_DATA");
    EXPECT(folder, "run `make conformance`, which sets MINDFA_DATA");
    return arena_printf(arena, "%s/%s", folder, name);
}

Slice data_read(Arena *arena, const char *name) {
    const Text text = file_read(arena, data_path(arena, name));
    return text_slice(&text);
}

static uint32_t hex_at(Arena *arena, const char *digits, size_t count) {
    return (uint32_t)strtoul(arena_string(arena, (Slice){digits, count}), NULL, 16);
}

Slice unescape(Arena *arena, Slice text) {
    static const char letters[] = "abfnrtv\\\"";
    Text result = {.arena = arena};
    for (size_t i = 0; i < text.size; i++) {
        if (text.data[i] != '\\') {
            text_add_byte(&result, text.data[i]);
        } else if (text.data[++i] == 'x') {
            text_add_byte(&result, (char)hex_at(arena, text.data + i + 1, 2));
            i += 2;
        } else if (text.data[i] == 'u') {
            text_add_character(&result, hex_at(arena, text.data + i + 1, 4));
            i += 4;
        } else {
            const char *letter = strchr(letters, text.data[i]);
            EXPECT(letter, "unknown escape in %.*s", SLICE_ARGUMENTS(text));
            text_add_byte(&result, "\a\b\f\n\r\t\v\\\""[letter - letters]);
        }
    }
    return text_slice(&result);
}
