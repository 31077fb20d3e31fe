// Where a search finds its first match, as a regular language.
//
// It has `before [ match ] after` for each text that has a match, with the brackets of
// token_contexts.h. Two patterns search alike if these languages agree. Texts that are not UTF-8
// are left out, unless characters are bytes: other engines do not take them.
#ifndef ANALYSIS_FIRST_MATCHES_H
#define ANALYSIS_FIRST_MATCHES_H

#include "nfa/nfa.h"

// `nfa` is that of the pattern, over bytes. The result is deterministic.
const Nfa *nfa_of_first_matches(Arena *arena, const Nfa *nfa, bool longest);

#endif
