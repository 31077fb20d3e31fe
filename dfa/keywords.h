// Taking the keywords out of a lexer's DFA, to be looked up once a name has been read.
#ifndef DFA_KEYWORDS_H
#define DFA_KEYWORDS_H

#include "dfa/dfa.h"

// In bytes. Every slot of the table is as wide as the longest word, so longer ones stay in the DFA.
enum { MAX_KEYWORD_SIZE = 15 };

// A token that `dfa` gives to one of `name_rules` belongs to another rule if it is one of the
// words, and that has a rule for the start of the scan. No word holds a NUL.
typedef struct {
    const Dfa *dfa; // not minimal
    IdVector name_rules;
    bool ignores_case; // the words are then in lower case
    Interner words;
    IdVector *rules; // for each of the DFA's starts, by word; 0 or missing where it is a name
} Keywords;

// NULL if the DFA has too few keywords. Its verdicts must be rules that look at no symbol ahead.
const Keywords *keywords_of(Arena *arena, const Dfa *dfa);

#endif
