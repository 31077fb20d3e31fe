// Running a search plan over a text.
#ifndef ENGINE_SEARCH_H
#define ENGINE_SEARCH_H

#include "dfa/run.h"
#include "engine/prefilter.h"
#include "engine/set.h"
#include "engine/tagged.h"
#include "pipeline/search_plan.h"

// The bytes [start, end) of a text.
typedef struct {
    size_t start;
    size_t end;
    size_t begun; // where its run began, which only \K makes differ from its start
} Match;

typedef struct {
    SearchPlan plan;
    TaggedRun anchored;
    TaggedRun rerun;
    const DfaTable *forward;
    const DfaTable *backward;
    const LiteralFinder *start;
    const LiteralFinder *inner;
    SetRun *set;
    size_t *set_spans; // of its latest match
    uint16_t *states;  // for a conjunction
} Search;

Search search_make(Arena *arena, SearchPlan plan);

// The first match that starts at or after `from`.
bool search_find(const Search *search, Slice text, size_t from, Match *match);

// The same from the reader's position, which is aligned if the plan says so, using the context that
// it knows. After a match it is as far as the search has read.
bool search_from(const Search *search, mdfa_reader *reader, Match *match);

// The groups of the match that was found last, by a run of search_plan_groups. The reader is any
// from the search's origin. Returns its rule.
int search_groups(const Search *search, const TaggedRun *groups, mdfa_reader *reader, Match match,
                  size_t *spans);

// The first match with its groups. Returns its rule, or 0.
int search_find_groups(const Search *search, const TaggedRun *groups, Slice text, size_t from,
                       size_t *spans);

#endif
