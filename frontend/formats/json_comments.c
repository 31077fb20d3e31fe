#include "frontend/formats/json_comments.h"

#include <string.h>

// 0 if the text does not begin with a whole comment.
static size_t comment_size(Slice text) {
    const bool is_block = slice_starts_with(text, "/*");
    if (!is_block && !slice_starts_with(text, "//")) {
        return 0;
    }
    Slice rest = slice_from(text, 2);
    const Slice body = slice_take_until(&rest, is_block ? "*/" : "\n");
    return is_block && body.size + 2 == text.size ? 0 : text.size - rest.size;
}

Slice json_first_token(Slice text) {
    for (text = slice_trim(text); comment_size(text) > 0;) {
        text = slice_trim(slice_from(text, comment_size(text)));
    }
    return text;
}

static size_t string_size(Slice text) {
    size_t at = 1;
    while (at < text.size && text.data[at] != '"') {
        at += text.data[at] == '\\' ? 2 : 1;
    }
    return at + 1;
}

Slice json_made_strict(Arena *arena, Slice text) {
    char *copy = arena_copy(arena, text.data, text.size, 1);
    char *comma = NULL; // if that was the latest token
    for (size_t at = 0, size = 0; at < text.size; at += size) {
        const char byte = copy[at];
        size = byte == '"' ? string_size(slice_from(text, at)) : 1;
        if (byte == '/') {
            size = comment_size(slice_from(text, at));
            if (size == 0) {
                break; // the parser stops here too
            }
            memset(copy + at, ' ', size);
        } else if (comma && (byte == ']' || byte == '}')) {
            *comma = ' ';
        } else if (!strchr(" \t\r\n", byte)) {
            comma = byte == ',' ? copy + at : NULL;
        }
    }
    return (Slice){copy, text.size};
}
