#include "frontend/automata/common/automaton.h"

#include "base/slice.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

Automaton *automaton_make(Arena *arena, const Source *source) {
    Automaton *automaton = NEW(arena, Automaton);
    *automaton = (Automaton){.arena = arena,
                             .source = source,
                             .symbols = interner_make(arena),
                             .labels = interner_make(arena)};
    return automaton;
}

const Alphabet *automaton_alphabet(Arena *arena, const Automaton *automaton) {
    const Interner *symbols = &automaton->symbols;
    const bool all_bytes = symbols->keys.size == interner_count(symbols);
    return automaton->has_byte_classes && all_bytes ? alphabet_of_bytes(arena, true)
                                                    : alphabet_of_names(arena, symbols);
}

Span automaton_locate(const Automaton *automaton, Slice place) {
    enum { MOST_COMPARED = 64 };
    const Slice text = automaton->source->text;
    if ((uintptr_t)place.data - (uintptr_t)text.data <= text.size) {
        return source_span(automaton->source, place);
    }
    for (uint32_t at = 0; place.size > 0 && at + place.size <= text.size; at++) {
        if (memcmp(text.data + at, place.data, MIN(place.size, MOST_COMPARED)) == 0 &&
            (at == 0 || !isalnum((unsigned char)text.data[at - 1])) &&
            !isalnum((unsigned char)text.data[at + place.size])) {
            return (Span){at, at + (uint32_t)place.size};
        }
    }
    return (Span){0, 0};
}

uint32_t automaton_state(Automaton *automaton, Slice name) {
    PUSH(automaton->arena, &automaton->names, name);
    return automaton->names.count - 1;
}

uint32_t automaton_marked_state(Automaton *automaton, Slice name, bool starts, bool accepts) {
    const uint32_t state =
        automaton_state(automaton, (Slice){arena_string(automaton->arena, name), name.size});
    if (starts) {
        PUSH(automaton->arena, &automaton->starts, state);
    }
    if (accepts) {
        PUSH(automaton->arena, &automaton->accepting, state);
    }
    return state;
}

void automaton_move(Automaton *automaton, uint32_t source, uint32_t label, uint32_t target) {
    PUSH(automaton->arena, &automaton->moves, (Arc){source, label, target});
}

uint32_t label_of_name(Automaton *automaton, Slice name) {
    const uint32_t symbol = intern(&automaton->symbols, name);
    return intern_ids(&automaton->labels, (Ids){&symbol, 1});
}

static uint32_t label_of_set(Automaton *automaton, Ranges set, bool bytes) {
    Arena *scratch = arena_child(automaton->arena);
    const Alphabet *members = alphabet_of_characters(scratch, set, !bytes);
    uint32_t *symbols = NEW_ARRAY(scratch, uint32_t, members->count);
    for (uint32_t i = 0; i < members->count; i++) {
        symbols[i] = intern(&automaton->symbols, members->names[i]);
    }
    const uint32_t label = intern_ids(&automaton->labels, (Ids){symbols, members->count});
    arena_destroy(scratch);
    return label;
}

uint32_t label_of_characters(Automaton *automaton, Range characters) {
    return label_of_set(automaton, (Ranges){&characters, 1}, false);
}

// Takes a byte, or the escape for one, off the front of a non-empty slice.
static unsigned char take_byte(Slice *rest) {
    static const char letters[] = "tnr\\";
    const char *text = rest->data;
    const bool escape = text[0] == '\\' && rest->size >= 2;
    const char *letter = escape ? memchr(letters, text[1], sizeof letters - 1) : NULL;
    if (escape && rest->size >= 4 && text[1] == 'x' && isxdigit((unsigned char)text[2]) &&
        isxdigit((unsigned char)text[3])) {
        *rest = slice_from(*rest, 4);
        return (unsigned char)strtoul((char[]){text[2], text[3], '\0'}, NULL, 16);
    }
    *rest = slice_from(*rest, letter ? 2 : 1);
    return (unsigned char)(letter ? "\t\n\r\\"[letter - letters] : text[0]);
}

Slice name_unescape(Arena *arena, Slice name) {
    if (name.size == 0 || !memchr(name.data, '\\', name.size)) {
        return name;
    }
    Text decoded = {.arena = arena};
    while (name.size > 0) {
        text_add_byte(&decoded, (char)take_byte(&name));
    }
    return text_slice(&decoded);
}

// The bytes of a class, given without its brackets; none if a range runs backwards.
static RangeVector class_members(Arena *arena, Slice rest) {
    const bool negated = rest.size > 1 && rest.data[0] == '^';
    RangeVector listed = {0};
    for (rest = slice_from(rest, negated); rest.size > 0;) {
        const uint32_t low = take_byte(&rest);
        const bool is_range = rest.size > 1 && rest.data[0] == '-';
        rest = slice_from(rest, is_range);
        const uint32_t high = is_range ? take_byte(&rest) : low;
        if (high < low) {
            return (RangeVector){0};
        }
        ranges_add(arena, &listed, low, high);
    }
    RangeVector others = {0};
    ranges_add_difference(arena, &others, (Ranges){&(Range){0, BYTE_COUNT - 1}, 1},
                          ranges_normalize(&listed));
    return negated ? others : listed;
}

uint32_t label_of_heading(Automaton *automaton, Slice heading) {
    Slice members = heading;
    bool is_class = slice_unwrap(&members, "[", "]");
    for (size_t i = 0; i < heading.size; i++) {
        is_class = is_class && (unsigned char)heading.data[i] <= INT8_MAX;
    }
    const RangeVector bytes =
        is_class ? class_members(automaton->arena, members) : (RangeVector){0};
    if (bytes.count == 0) {
        return label_of_name(automaton, name_unescape(automaton->arena, heading));
    }
    automaton->has_byte_classes = true;
    return label_of_set(automaton, ranges_of(&bytes), true);
}

bool names_empty_move(Slice text) {
    return slice_is_one_of(
        text, (const char *[]){"ε",        "ϵ",      "λ",         "Λ",         "ɛ",
                               "∈",        "eps",    "Eps",       "EPS",       "epsilon",
                               "Epsilon",  "lambda", "Lambda",    "\\epsilon", "\\varepsilon",
                               "\\lambda", "<eps>",  "<epsilon>", "&epsilon;", "&lambda;",
                               "𝜀",        "𝜖",      "𝛆",         "𝜆",         NULL});
}
