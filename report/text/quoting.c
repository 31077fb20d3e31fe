#include "report/text/quoting.h"

#include <ctype.h>
#include <string.h>

// Adds what stands for a character and returns true, or returns false to keep it as it is.
// An invalid byte comes with `valid` false.
typedef bool Escaper(Text *text, uint32_t character, bool valid);

static void add_escaping(Text *text, Slice content, Escaper *escape) {
    while (content.size > 0) {
        uint32_t character = 0;
        const size_t size = slice_decode(content, &character);
        if (!escape(text, size > 0 ? character : (unsigned char)content.data[0], size > 0)) {
            text_add_slice(text, (Slice){content.data, size});
        }
        content = slice_from(content, MAX(size, 1));
    }
}

static bool escape_json(Text *text, uint32_t character, bool valid) {
    if (character == '"' || character == '\\' || character == '\n') {
        text_printf(text, "\\%c", character == '\n' ? 'n' : (char)character);
    } else if (character < ' ' || !valid) {
        text_printf(text, "\\u%04x", character);
    } else {
        return false;
    }
    return true;
}

void add_json_string(Text *text, Slice content) {
    text_add_byte(text, '"');
    add_escaping(text, content, escape_json);
    text_add_byte(text, '"');
}

bool is_xml_character(uint32_t character) {
    return character >= ' ' ? character != 0xFFFE && character != 0xFFFF
                            : character == '\t' || character == '\n' || character == '\r';
}

// Graphviz reads entities even in plain strings.
static bool escape_dot(Text *text, uint32_t character, bool valid) {
    if (character == '"' || character == '\\') {
        text_printf(text, "\\%c", (char)character);
    } else if (character == '&') {
        text_add(text, "&amp;");
    } else if (character < ' ' || !valid || !is_xml_character(character)) {
        text_printf(text, "\\\\x%02x", character);
    } else {
        return false;
    }
    return true;
}

void add_dot_string(Text *text, Slice content) {
    enum { LONGEST_PIECE = 2000 }; // Graphviz reads no token past 16 KB
    text_add_byte(text, '"');
    while (content.size > 0) {
        size_t size = 0;
        while (size < MIN(content.size, LONGEST_PIECE)) {
            size += slice_character_size(slice_from(content, size));
        }
        add_escaping(text, slice_between(content, 0, size), escape_dot);
        content = slice_from(content, size);
        text_add(text, content.size > 0 ? "\" + \"" : "");
    }
    text_add_byte(text, '"');
}

static bool escape_xml(Text *text, uint32_t character, bool valid) {
    if (!valid || !is_xml_character(character)) {
        text_printf(text, "\\x%02x", character);
    } else if (character == '<' || character == '>') {
        text_add(text, character == '<' ? "&lt;" : "&gt;");
    } else if (character == '&' || character == '"') {
        text_add(text, character == '&' ? "&amp;" : "&quot;");
    } else if (character < ' ' || character == '\'') {
        text_printf(text, "&#%u;", character);
    } else {
        return false;
    }
    return true;
}

void add_xml_text(Text *text, Slice content) {
    add_escaping(text, content, escape_xml);
}

// Mermaid reads Markdown, HTML, its own entities and "direction TB" even between quotes.
static bool escape_mermaid(Text *text, uint32_t character, bool valid) {
    const bool ends_keyword =
        character == 'n' && text->size >= 8 &&
        slice_equals(slice_from(text_slice(text), text->size - 8), "directio");
    if (!valid || character < ' ') {
        text_printf(text, "#92;x%02x", character);
    } else if (!ends_keyword &&
               (character > INT8_MAX || isalnum((int)character) || strchr(" ,", (int)character))) {
        return false;
    } else {
        text_printf(text, "#%u;", character);
    }
    return true;
}

void add_mermaid_string(Text *text, Slice content) {
    text_add_byte(text, '"');
    add_escaping(text, content, escape_mermaid);
    text_add_byte(text, '"');
}
