// From an NFA with lookarounds and atomic groups to one without.
//
// A state of the result is a thread of the original, with its condition and its context. Edges keep
// their order, so the preferred match is the first whose conditions all hold, as in PCRE.
//
// A condition has no tags. So where a lookahead has groups, a follower also goes through its body,
// in step with the thread. The body is atomic, so the follower has one way that succeeds.
#ifndef LOOKAROUND_RESOLVE_H
#define LOOKAROUND_RESOLVE_H

#include "lookaround/contexts.h"

typedef struct {
    const Nfa *nfa;           // with an entry for each context
    const Contexts *contexts; // NULL if there is only one
    uint32_t origin_entry; // with \G, those entries come again from here on, for the origin; else 0
} Resolved;

// The starts of `nfa` are those of `rule_count` rules, and then those of the lookarounds' bodies.
// For `whole` texts the result has one entry, and is an ordinary NFA of the language. Otherwise a
// thread that has come to its end reads on, and accepts only once its condition is true.
Resolved lookaround_resolve(Arena *arena, const Nfa *nfa, uint32_t rule_count, bool whole);

#endif
