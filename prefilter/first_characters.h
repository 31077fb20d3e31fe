// The characters that a match can begin with.
//
// Vectors see a class such as \p{Lu} only roughly, so in Greek or Chinese text they stop at nearly
// every character. This trie then tells the right ones in three loads and with no branch, which is
// several times as quick as an attempt.
#ifndef PREFILTER_FIRST_CHARACTERS_H
#define PREFILTER_FIRST_CHARACTERS_H

#include "base/byte_set.h"
#include "nfa/nfa.h"

typedef struct {
    Ids nodes; // the tables of mdfa_first_characters, in runtime/wide.inc
    Ids bits;
} FirstCharacters;

// The NFA reads whole UTF-8 characters. NULL if those that it can begin with have fewer than three
// lead bytes, as in one script, which vectors see well enough.
const FirstCharacters *first_characters_of(Arena *arena, const Nfa *nfa,
                                           const ByteSet *first_bytes);

#endif
