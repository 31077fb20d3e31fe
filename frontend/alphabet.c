#include "frontend/alphabet.h"

#include "base/failure.h"

#include <stdlib.h>
#include <unistr.h>

const Alphabet *alphabet_of_bytes(Arena *arena, bool utf8) {
    unsigned char *bytes = NEW_ARRAY(arena, unsigned char, BYTE_COUNT);
    Slice *names = NEW_ARRAY(arena, Slice, BYTE_COUNT);
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        bytes[byte] = (unsigned char)byte;
        names[byte] = (Slice){(const char *)&bytes[byte], 1};
    }
    Alphabet *alphabet = NEW(arena, Alphabet);
    *alphabet = (Alphabet){BYTE_COUNT, names, false, utf8};
    return alphabet;
}

static int compare_names(const void *left, const void *right) {
    return slice_compare(*(const Slice *)left, *(const Slice *)right);
}

static const Alphabet *declare(Arena *arena, const Interner *names, bool utf8) {
    const uint32_t count = interner_count(names);
    if (count > MAX_SYMBOLS) {
        fail(arena, PROBLEM_INPUT, "the alphabet has %u symbols; the limit is %d", count,
             MAX_SYMBOLS);
    }
    const char *copy = arena_string(arena, text_slice(&names->keys));
    Slice *sorted = NEW_ARRAY(arena, Slice, count);
    for (uint32_t i = 0; i < count; i++) {
        const Slice name = interned(names, i);
        sorted[i] = (Slice){copy + (name.data - names->keys.data), name.size};
    }
    qsort(sorted, count, sizeof *sorted, compare_names);
    Alphabet *alphabet = NEW(arena, Alphabet);
    *alphabet = (Alphabet){count, sorted, true, utf8};
    return alphabet;
}

const Alphabet *alphabet_of_characters(Arena *arena, Ranges characters, bool utf8) {
    Arena *scratch = arena_child(arena);
    Interner names = interner_make(scratch);
    FOR_EACH_MEMBER (value, characters) {
        uint8_t name[4] = {(uint8_t)value};
        const int size = utf8 ? u8_uctomb(name, value, sizeof name) : 1;
        if (size > 0) {
            intern(&names, (Slice){(const char *)name, (size_t)size});
        }
    }
    const Alphabet *alphabet = declare(arena, &names, utf8);
    arena_destroy(scratch);
    return alphabet;
}

const Alphabet *alphabet_of_names(Arena *arena, const Interner *names) {
    return declare(arena, names, true);
}

bool alphabets_equal(const Alphabet *left, const Alphabet *right) {
    bool equal = left->count == right->count;
    for (uint32_t symbol = 0; equal && symbol < left->count; symbol++) {
        equal = slice_compare(left->names[symbol], right->names[symbol]) == 0;
    }
    return equal;
}

uint32_t alphabet_find(const Alphabet *alphabet, Slice name) {
    const Slice *found =
        bsearch(&name, alphabet->names, alphabet->count, sizeof name, compare_names);
    return found ? (uint32_t)(found - alphabet->names) : NONE;
}

uint32_t alphabet_character(const Alphabet *alphabet, uint32_t symbol) {
    const Slice name = alphabet->names[symbol];
    uint32_t character = (unsigned char)name.data[0];
    return name.size == 1 || slice_decode(name, &character) == name.size ? character : NONE;
}

bool alphabet_has_words(const Alphabet *alphabet) {
    for (uint32_t symbol = 0; symbol < alphabet->count; symbol++) {
        if (alphabet_character(alphabet, symbol) == NONE) {
            return true;
        }
    }
    return false;
}

Side alphabet_side(const Alphabet *alphabet, uint32_t symbol) {
    const Slice name = alphabet->names[symbol];
    return name.size == 1 ? side_of_byte((unsigned char)name.data[0]) : SIDE_OTHER;
}

Slice alphabet_spell(Arena *arena, const Alphabet *alphabet, Ids symbols) {
    const bool spaced = symbols.count > 1 && alphabet->declared && alphabet_has_words(alphabet);
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < symbols.count; i++) {
        text_add(&text, spaced && i > 0 ? " " : "");
        text_add_slice(&text, alphabet->names[symbols.items[i]]);
    }
    return text_slice(&text);
}
