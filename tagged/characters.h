// Reading characters in place of bytes.
//
// \p{L}{8} has thousands of states over bytes, and nine over "letter" and "other". So the
// characters past ASCII are sorted into the classes that a pattern tells apart, and those take the
// place of the bytes past ASCII. An automaton over these symbols is again one over 256 bytes.
#ifndef TAGGED_CHARACTERS_H
#define TAGGED_CHARACTERS_H

#include "frontend/rules.h"
#include "runtime/runtime.h"

enum { FIRST_WIDE_SYMBOL = 128, INVALID_SYMBOL = 255 };

typedef struct {
    IdVector samples; // a character of each class, from FIRST_WIDE_SYMBOL on
    Ids blocks;       // the trie of runtime/symbols.inc
    Ids symbols;
    mdfa_decoder decoder;
} Characters;

// NULL if bytes are better: the patterns have no large set, too many classes, or \C.
const Characters *characters_of_rules(Arena *arena, const RuleSet *rules);

// Of the symbols past ASCII, whether any text has this one.
static inline bool characters_have_symbol(const Characters *characters, uint32_t symbol) {
    return symbol - FIRST_WIDE_SYMBOL < characters->samples.count || symbol == INVALID_SYMBOL;
}

// Adds the symbols for a set of the patterns.
void characters_add_symbols(Arena *arena, const Characters *characters, RangeVector *symbols,
                            Ranges set);

#endif
