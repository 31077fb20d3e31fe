#include "codegen/emit/c_text.h"

#include <string.h>
#include <unictype.h>

enum { LINE_WIDTH = 92, COMMENT_WIDTH = 200 };

void c_add_byte(Text *text, uint32_t byte) {
    static const char special[] = "\t\n\r'\\";
    const char *found = memchr(special, (int)byte, sizeof special - 1);
    if (found) {
        text_add_slice(text, (Slice){(char[]){'\'', '\\', "tnr'\\"[found - special], '\''}, 4});
    } else if (byte >= ' ' && byte <= '~') {
        text_add_slice(text, (Slice){(char[]){'\'', (char)byte, '\''}, 3});
    } else {
        text_printf(text, "0x%02X", byte);
    }
}

void c_add_string(Text *text, Slice content) {
    text_add_byte(text, '"');
    for (size_t i = 0; i < content.size; i++) {
        const unsigned char byte = (unsigned char)content.data[i];
        const bool trigraph = byte == '?' && i > 0 && content.data[i - 1] == '?';
        if (byte < ' ' || byte > '~') {
            text_printf(text, "\\%03o", byte);
        } else {
            text_add(text, byte == '"' || byte == '\\' || trigraph ? "\\" : "");
            text_add_byte(text, (char)byte);
        }
    }
    text_add_byte(text, '"');
}

// Whether the two would end a comment, seem to start one, or begin a trigraph.
static bool clash(char previous, char next) {
    return (previous == '*' && next == '/') || (previous == '/' && next == '*') ||
           (previous == '?' && next == '?');
}

void c_add_comment_text(Text *text, Slice content) {
    const size_t limit = text->size + COMMENT_WIDTH;
    for (char previous = ' '; content.size > 0 && text->size < limit;
         previous = text->data[text->size - 1]) {
        uint32_t character = 0;
        const bool visible = slice_decode(content, &character) > 0 &&
                             !uc_is_general_category(character, UC_CATEGORY_C);
        const Slice piece = {content.data, slice_character_size(content)};
        text_add(text, clash(previous, piece.data[0]) ? "\\" : "");
        if (visible) {
            text_add_slice(text, piece);
        } else {
            text_add_escaped(text, piece, false);
        }
        content = slice_from(content, piece.size);
    }
    text_add(text, content.size > 0 ? "..." : "");
}

const char *c_type_for(uint32_t value) {
    if (value <= UINT8_MAX) {
        return "uint8_t";
    }
    return value <= UINT16_MAX ? "uint16_t" : "uint32_t";
}

void c_add_array(Text *text, const char *name, const char *suffix, Ids values) {
    uint32_t largest = 0;
    for (uint32_t i = 0; i < values.count; i++) {
        largest = MAX(largest, values.items[i]);
    }
    c_add_typed_array(text, c_type_for(largest), name, suffix, values);
}

void c_add_typed_array(Text *text, const char *type, const char *name, const char *suffix,
                       Ids values) {
    text_printf(text, "static const %s %s_%s[%u] = {", type, name, suffix, MAX(values.count, 1));
    size_t line_end = 0;
    for (uint32_t i = 0; i < MAX(values.count, 1); i++) {
        if (text->size >= line_end) {
            text_add(text, "\n    ");
            line_end = text->size + LINE_WIDTH;
        }
        text_add_number(text, i < values.count ? values.items[i] : 0);
        text_add_byte(text, ',');
    }
    text_add(text, "\n};\n");
}
