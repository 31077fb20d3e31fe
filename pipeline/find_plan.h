// How to find all the matches in a text, which may come in pieces, in linear time.
#ifndef PIPELINE_FIND_PLAN_H
#define PIPELINE_FIND_PLAN_H

#include "pipeline/search_plan.h"
#include "prefilter/open_starts.h"

// In place of a number of bytes.
#define ALL_THE_TEXT (SIZE_MAX / 2)

typedef struct {
    const SearchPlan *search;
    Groups groups;
    const TaggedPlan *tagged; // the one that gives the spans; NULL if none does
    size_t kept;              // the bytes before a start that its match may depend on
    bool carries;             // and all before those, through the context of `tagged`
    bool aligns;              // a start is moved out of a character
    bool has_origin;          // \G
    bool keeps;               // \K

    // Once the extent is added.
    Extent extent;
    const Characters *characters; // its symbols, unless those are bytes
    size_t longest;               // in bytes
    bool can_overrun;
    const Program *program; // of the whole pattern, if one was needed or at hand

    // Once the stand-by is. It is the DFA if there is one, and else the program.
    bool stands_by;
    const Dfa *dfa;

    // Until then, these are no more than any stand-by would allow.
    size_t free_overrun; // a search may read this far past its match at no cost
    size_t rereadings;   // and further, until it has read the text so many times
} FindPlan;

// `spans` is the result of search_plan_groups, if that is run.
FindPlan find_plan_make(Arena *arena, const SearchPlan *search, Groups groups,
                        const TaggedPlan *spans);

// The engine adds these only when a text calls for them. The second implies the first.
void find_plan_add_extent(Arena *arena, FindPlan *plan);
void find_plan_add_stand_by(Arena *arena, FindPlan *plan);

// Whether it would need a stand-by to be linear, and has none.
bool find_plan_may_be_quadratic(Arena *arena, const FindPlan *plan);

// For runtime/search/expand.inc.
const mdfa_group_name *group_names_for_expanding(Arena *arena, const Groups *groups);

#endif
