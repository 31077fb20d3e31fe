// The automata that find a match inside a text, in time linear in the text.
#ifndef PIPELINE_SEARCH_PLAN_H
#define PIPELINE_SEARCH_PLAN_H

#include "pipeline/pipeline.h"
#include "pipeline/tagged_plan.h"

// How the start of a match follows from its end.
typedef enum {
    START_AT_EDGE,    // every match starts where the text does
    START_BY_LENGTH,  // every match has the same length
    START_BY_REVERSE, // the backward DFA finds it
} StartMethod;

typedef struct {
    const Nfa *nfa;     // as given
    const Nfa *pattern; // the same, kept from matching inside a character
    bool longest;
    const Minimizer *minimizer;
    bool aligns;  // an empty match is possible, so a search must not begin inside a character
    bool at_edge; // every match starts where the text does

    const Dfa *forward; // finds the end of the first match; NULL if there is none
    StartMethod start_method;
    uint32_t length;
    const Dfa *backward;

    const TaggedPlan *anchored; // is tried at each start in turn; NULL if it is not
} SearchPlan;

// `nfa` is over bytes. Matches are leftmost-longest, or else leftmost-first.
SearchPlan search_plan_make(Arena *arena, const Nfa *nfa, bool longest, const Minimizer *minimizer);

// What finds the groups of those matches, from their starts.
const TaggedPlan *search_plan_groups(Arena *arena, const SearchPlan *plan, Groups groups);

#endif
