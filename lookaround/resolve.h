// From an NFA with lookarounds and atomic groups to one without.
//
// A state of the result is a thread of the original, with its condition and its context. Edges keep
// their order, so the preferred match is the first whose conditions all hold, as in PCRE.
#ifndef LOOKAROUND_RESOLVE_H
#define LOOKAROUND_RESOLVE_H

#include "lookaround/contexts.h"

typedef struct {
    const Nfa *nfa;           // with an entry for each context
    const Contexts *contexts; // NULL if there is only one
} Resolved;

// The starts of `nfa` are those of `rule_count` rules, and then those of the lookarounds' bodies.
// For `whole` texts the result has one entry, and is an ordinary NFA of the language. Otherwise a
// thread that has come to its end reads on, and accepts only once its condition is true.
Resolved lookaround_resolve(Arena *arena, const Nfa *nfa, uint32_t rule_count, bool whole);

#endif
