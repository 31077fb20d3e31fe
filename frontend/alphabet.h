// The symbols that an automaton reads: the 256 bytes, or declared symbols with names.
#ifndef FRONTEND_ALPHABET_H
#define FRONTEND_ALPHABET_H

#include "base/byte_set.h"
#include "frontend/assertion.h"

enum { MAX_SYMBOLS = 65535, MAX_CHARACTER = 0x10FFFF };

typedef struct {
    uint32_t count;
    const Slice *names; // how each symbol is spelled in a text, in ascending order
    bool declared;      // false for the bytes
    bool utf8;          // text is made of UTF-8 characters, not of single bytes
} Alphabet;

const Alphabet *alphabet_of_bytes(Arena *arena, bool utf8);

// A symbol for each character of the set.
const Alphabet *alphabet_of_characters(Arena *arena, Ranges characters, bool utf8);

// A symbol for each name. The names are copied.
const Alphabet *alphabet_of_names(Arena *arena, const Interner *names);

bool alphabets_equal(const Alphabet *left, const Alphabet *right);

// The symbol with that name, or NONE.
uint32_t alphabet_find(const Alphabet *alphabet, Slice name);

// The character that a symbol stands for, or NONE if its name is a word.
uint32_t alphabet_character(const Alphabet *alphabet, uint32_t symbol);
bool alphabet_has_words(const Alphabet *alphabet);
Side alphabet_side(const Alphabet *alphabet, uint32_t symbol);

// The names of the symbols, with spaces between them if the alphabet has words.
Slice alphabet_spell(Arena *arena, const Alphabet *alphabet, Ids symbols);

#endif
