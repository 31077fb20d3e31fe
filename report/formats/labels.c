#include "report/formats/labels.h"

#include <string.h>
#include <unictype.h>

// Where '|' parts cells, so does the bar for drawing boxes.
static bool is_plain(uint32_t character, const char *special) {
    enum { BOX_BAR = 0x2502 };
    if (character <= INT8_MAX || character == BOX_BAR) {
        return character > ' ' && character != 0x7F &&
               !strchr(special, character == BOX_BAR ? '|' : (int)character);
    }
    return uc_is_graph(character) && !uc_is_property_white_space(character) &&
           !uc_is_property_default_ignorable_code_point(character);
}

void add_protected(Text *text, Slice name, const char *special) {
    while (name.size > 0) {
        uint32_t character = 0;
        const size_t size = slice_decode(name, &character);
        const bool plain = size > 0 && is_plain(character, special);
        if (plain && character != '\\') {
            text_add_slice(text, (Slice){name.data, size});
        } else if (size == 1 && character != '\0' && strchr("\\\t\n\r", (int)character)) {
            text_add_escaped(text, (Slice){name.data, 1}, false);
        } else {
            text_printf(text, "\\x%02x", (unsigned char)name.data[0]);
        }
        name = slice_from(name, plain ? size : 1);
    }
}

static void add_byte(Text *text, uint32_t byte, const char *special) {
    add_protected(text, (Slice){&(char){(char)byte}, 1}, special);
}

static void add_members(Text *text, Ranges bytes, const char *special) {
    for (uint32_t i = 0; i < bytes.count; i++) {
        const Range range = bytes.items[i];
        add_byte(text, range.low, special);
        text_add(text, range.high > range.low + 1 ? "-" : "");
        if (range.high > range.low) {
            add_byte(text, range.high, special);
        }
    }
}

void add_byte_class(Text *text, Ranges bytes, const char *special) {
    if (bytes.count == 1 && bytes.items[0].low == bytes.items[0].high) {
        add_byte(text, bytes.items[0].low, special);
        return;
    }
    Arena *scratch = arena_child(text->arena);
    RangeVector others = {0};
    ranges_add_difference(scratch, &others, (Ranges){&(Range){0, BYTE_COUNT - 1}, 1}, bytes);
    const bool negated = others.count > 0 && others.count < bytes.count;
    text_add(text, negated ? "[^" : "[");
    add_members(text, negated ? ranges_of(&others) : bytes,
                arena_printf(scratch, "[]^-%s", special));
    text_add(text, "]");
    arena_destroy(scratch);
}

void add_edge_label(Text *text, const Nfa *nfa, uint32_t label) {
    if (is_empty_move(label)) {
        text_add(text, "ε");
        return;
    }
    const Ranges symbols = nfa_symbols(nfa, label);
    if (!nfa->alphabet->declared) {
        add_byte_class(text, symbols, "");
        return;
    }
    FOR_EACH_MEMBER (symbol, symbols) {
        text_add(text, symbol > symbols.items[0].low ? ", " : "");
        const Slice name = nfa->alphabet->names[symbol];
        const bool misleads = slice_equals(name, "ε") || (name.size > 2 && name.data[0] == '[');
        (misleads ? add_protected_first : add_protected)(text, name, "");
    }
}

void add_protected_first(Text *text, Slice name, const char *special) {
    text_printf(text, "\\x%02x", (unsigned char)name.data[0]);
    add_protected(text, slice_from(name, 1), special);
}
