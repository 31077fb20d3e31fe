// As in Graphviz, a plain label takes three passes: the names, the entities, and the other escapes.
#include "frontend/automata/dot/shown_text.h"

#include "frontend/automata/dot/entities.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistr.h>

// Returns whether the letter stands for a name.
static bool add_name(Text *text, char letter, const LabelNames *names) {
    if (letter == 'E' && names->tail.data) {
        text_add_slice(text, names->tail);
        text_add(text, "->");
        letter = 'H';
    }
    const Slice name = letter == 'G'   ? names->graph
                       : letter == 'N' ? names->node
                       : letter == 'T' ? names->tail
                       : letter == 'H' ? names->head
                                       : (Slice){0};
    text_add_slice(text, name);
    return name.data;
}

// No pass follows this one in HTML, so there it also halves a doubled backslash.
static Slice with_names(Arena *arena, Slice label, const LabelNames *names, bool is_html) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < label.size; i++) {
        if (label.data[i] != '\\' || i + 1 == label.size) {
            text_add_byte(&text, label.data[i]);
        } else if (!add_name(&text, label.data[++i], names)) {
            text_add(&text, is_html && label.data[i] == '\\' ? "" : "\\");
            text_add_byte(&text, label.data[i]);
        }
    }
    return text_slice(&text);
}

static bool has_hex_digits(Slice escape, char letter, size_t count) {
    return escape.size >= 2 + count && escape.data[1] == letter &&
           slice_count(slice_between(escape, 2, 2 + count), "0123456789abcdefABCDEF") == count;
}

// Returns how much it took.
static size_t add_escape(Text *text, Slice rest, bool *is_doubtful) {
    const bool is_byte = has_hex_digits(rest, 'x', 2);
    *is_doubtful |= is_byte || has_hex_digits(rest, 'u', 4) || rest.data[1] == 't';
    if (has_hex_digits(rest, 'u', 4)) {
        uint8_t bytes[4];
        const char digits[] = {rest.data[2], rest.data[3], rest.data[4], rest.data[5], '\0'};
        const int size = u8_uctomb(bytes, (uint32_t)strtoul(digits, NULL, 16), sizeof bytes);
        for (int i = 0; i < size; i++) {
            text_printf(text, "\\x%02x", bytes[i]);
        }
        return size > 0 ? 6 : 1;
    }
    if (is_byte || slice_starts_with(rest, "\\lambda") || slice_starts_with(rest, "\\varepsilon") ||
        slice_starts_with(rest, "\\Sigma")) {
        text_add_byte(text, '\\');
        return 1;
    }
    const bool ends_line = slice_count(slice_between(rest, 1, 2), "nlr") > 0;
    text_add_slice(text, ends_line ? slice_of("\n") : slice_between(rest, 1, 2));
    return 2;
}

static ShownText shown_plain(Arena *arena, Slice label, const LabelNames *names) {
    Text decoded = {.arena = arena};
    Text text = {.arena = arena};
    bool is_doubtful = false;
    add_with_entities(&decoded, with_names(arena, label, names, false), false);
    for (Slice rest = text_slice(&decoded); rest.size > 0;) {
        if (rest.data[0] != '\\') {
            text_add_byte(&text, rest.data[0]);
        }
        const bool escapes = rest.data[0] == '\\' && rest.size > 1;
        rest = slice_from(rest, escapes ? add_escape(&text, rest, &is_doubtful) : 1);
    }
    return (ShownText){text_slice(&text), is_doubtful};
}

static void take_markup(Text *text, Slice *rest) {
    const char *tag = rest->data;
    slice_take_until(rest, slice_starts_with(*rest, "<!--") ? "-->" : ">");
    const bool ends_line = strncasecmp(tag, "<br", 3) == 0 || strncasecmp(tag, "</tr", 4) == 0;
    text_add(text, ends_line ? "\n" : strncasecmp(tag, "</td", 4) == 0 ? " " : "");
}

static Slice shown_html(Arena *arena, Slice rest, const LabelNames *names) {
    Text text = {.arena = arena};
    while (rest.size > 0) {
        size_t size = 0;
        while (size < rest.size && rest.data[size] != '<' &&
               (unsigned char)rest.data[size] >= ' ') {
            size++;
        }
        add_with_entities(&text, slice_between(rest, 0, size), true);
        if (size == 0 && rest.data[0] == '<') {
            take_markup(&text, &rest);
        } else {
            rest = slice_from(rest, MAX(size, 1)); // a control character is not shown
        }
    }
    return slice_trim(with_names(arena, text_slice(&text), names, true));
}

ShownText shown_text(Arena *arena, DotValue label, const LabelNames *names) {
    if (label.is_html) {
        return (ShownText){shown_html(arena, label.text, names), false};
    }
    return slice_count(label.text, "&\\") == 0 ? (ShownText){label.text, false}
                                               : shown_plain(arena, label.text, names);
}
