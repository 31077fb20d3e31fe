// The automata that find a match inside a text, in time linear in the text.
#ifndef PIPELINE_SEARCH_PLAN_H
#define PIPELINE_SEARCH_PLAN_H

#include "nfa/simulate.h"
#include "pipeline/pipeline.h"

// How the start of a match follows from its end.
typedef enum {
    START_AT_EDGE,    // every match starts where the text does
    START_BY_LENGTH,  // every match has the same length
    START_BY_REVERSE, // the backward DFA finds it
} StartMethod;

typedef struct {
    const Nfa *pattern;
    bool longest;
    bool aligns; // an empty match is possible, so a search must not begin inside a character

    const Dfa *forward; // finds the end of the first match; NULL if it would be too large
    StartMethod start_method;
    uint32_t length;
    const Dfa *backward;

    const Nfa *simulated; // what runs instead when there is no forward DFA
    Simulation *simulation;
} SearchPlan;

// `nfa` is over bytes. Matches are leftmost-longest, or else leftmost-first.
SearchPlan search_plan_make(Arena *arena, const Nfa *nfa, bool longest, const Minimizer *minimizer);

// The first match that starts at or after `from`.
bool search_find(const SearchPlan *plan, Slice text, size_t from, Match *match);

#endif
