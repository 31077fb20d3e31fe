#include "frontend/dot/shown_text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistr.h>

enum { LONGEST_ENTITY = 12 };

// These two return how much they took, or 0.
static size_t add_entity(Text *text, Slice rest) {
    static const char *const entities[][2] = {{"amp", "&"},    {"lt", "<"},     {"gt", ">"},
                                              {"quot", "\""},  {"nbsp", " "},   {"epsilon", "ε"},
                                              {"lambda", "λ"}, {"Lambda", "Λ"}, {"Sigma", "Σ"},
                                              {"empty", "∅"},  {"rarr", "→"}};
    const char *end = memchr(rest.data, ';', MIN(rest.size, LONGEST_ENTITY));
    const Slice name = {rest.data + 1, end ? (size_t)(end - rest.data) - 1 : 0};
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        if (slice_equals(name, entities[i][0])) {
            text_add(text, entities[i][1]);
            return name.size + 2;
        }
    }
    if (name.size < 2 || name.data[0] != '#') {
        return 0;
    }
    const bool hex = name.data[1] == 'x' || name.data[1] == 'X';
    text_add_character(text, (uint32_t)strtoul(name.data + 1 + hex, NULL, hex ? 16 : 10));
    return name.size + 2;
}

static size_t add_escape(Text *text, Slice rest, Slice name) {
    const char letter = rest.data[1];
    if (letter == 'u' && rest.size >= 6 &&
        slice_count(slice_between(rest, 2, 6), "0123456789abcdefABCDEF") == 4) {
        uint8_t bytes[4];
        const char digits[] = {rest.data[2], rest.data[3], rest.data[4], rest.data[5], '\0'};
        const int size = u8_uctomb(bytes, (uint32_t)strtoul(digits, NULL, 16), sizeof bytes);
        for (int i = 0; i < size; i++) {
            text_printf(text, "\\x%02x", bytes[i]);
        }
        return size > 0 ? 6 : 0;
    }
    if (letter == '\0' || !strchr("\\nlrN", letter) || slice_starts_with(rest, "\\lambda")) {
        return 0;
    }
    text_add_slice(text, letter == 'N' ? name : slice_of(letter == '\\' ? "\\" : "\n"));
    return 2;
}

static size_t add_tag(Text *text, Slice rest) {
    const Slice tag = slice_take_until(&rest, ">");
    const bool ends_line =
        strncasecmp(tag.data, "<br", 3) == 0 || strncasecmp(tag.data, "</tr", 4) == 0;
    text_add(text, ends_line ? "\n" : strncasecmp(tag.data, "</td", 4) == 0 ? " " : "");
    return tag.size + 1;
}

Slice shown_text(Arena *arena, DotValue label, Slice name) {
    if (!label.is_html && slice_count(label.text, "&\\") == 0) {
        return label.text;
    }
    Text text = {.arena = arena};
    for (Slice rest = slice_between(label.text, label.is_html, label.text.size - label.is_html);
         rest.size > 0;) {
        const char first = rest.data[0];
        const size_t size = first == '&'                    ? add_entity(&text, rest)
                            : first == '<' && label.is_html ? add_tag(&text, rest)
                            : first == '\\' && !label.is_html && rest.size > 1
                                ? add_escape(&text, rest, name)
                                : 0;
        if (size == 0) {
            text_add_byte(&text, (char)(label.is_html && first == '\n' ? ' ' : first));
        }
        rest = slice_from(rest, MIN(MAX(size, 1), rest.size));
    }
    return label.is_html ? slice_trim(text_slice(&text)) : text_slice(&text);
}
