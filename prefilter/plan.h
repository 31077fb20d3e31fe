// Choosing what a search looks for before it runs an automaton.
//
// A prefilter finds the next place where a required literal may stand. One at the start of a match
// gives a place to try. For one inside, the search backs up to the first start that is open there
// (open_starts.h): no match starts before that, since its own literal would be at that place or
// later.
#ifndef PREFILTER_PLAN_H
#define PREFILTER_PLAN_H

#include "prefilter/first_characters.h"
#include "prefilter/open_starts.h"
#include "prefilter/rare_bytes.h"
#include "prefilter/teddy.h"
#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

typedef struct {
    RequiredLiteral literal;
    double cost; // in cycles for each byte of text
    RareBytes rare_bytes;
    const Teddy *teddy; // if not NULL, used in place of those where the machine can
    const FirstCharacters *first_characters; // if not NULL, sifts the places that either passes
    const OpenStarts *approach;              // complete; NULL for a literal at the start
    uint32_t longest_approach;               // or NONE
} Prefilter;

// Whether it tests only what stands before a match, as for (?m)^. The end of the text may then be a
// start.
static inline bool prefilter_is_empty(const Prefilter *prefilter) {
    return prefilter && prefilter->literal.length == prefilter->literal.behind;
}

// Either may be NULL.
typedef struct {
    const Prefilter *start;
    const Prefilter *inner; // only if it is much better than that
} Prefilters;

// `nfa` is over bytes. The tagged DFA and its program, which may be NULL, tell what must stand
// before a match.
Prefilters prefilters_plan(Arena *arena, const Nfa *nfa, const Tdfa *tdfa, const Program *program);

// The better one, if it beats a DFA that reads every byte; else NULL.
const Prefilter *prefilter_for_dfa(const Prefilters *prefilters);

// Whether a search should try a near start before it asks the inner prefilter.
bool prefilters_start_first(const Prefilters *prefilters);

#endif
