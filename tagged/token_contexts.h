// Rules that look around, as a regular language of tokens in their places.
//
// It has `before [ token ] after` wherever a rule matches that token within that whole text. The
// brackets are two symbols past the bytes. Two rule sets pick alike if these languages agree.
#ifndef TAGGED_TOKEN_CONTEXTS_H
#define TAGGED_TOKEN_CONTEXTS_H

#include "nfa/nfa.h"

enum { SYMBOL_TOKEN_START = BYTE_COUNT, SYMBOL_TOKEN_END };

const Alphabet *bytes_and_brackets(Arena *arena, const Alphabet *bytes);

// `nfa` is that of the rules, over bytes. The result has an entry for each mode.
const Nfa *nfa_of_tokens_in_context(Arena *arena, const Nfa *nfa, bool marks_end);

#endif
