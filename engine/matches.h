// The successive matches in a text that comes in pieces.
#ifndef ENGINE_MATCHES_H
#define ENGINE_MATCHES_H

#include "engine/open_starts.h"
#include "engine/search.h"

typedef struct {
    Search search;
    TaggedRun groups; // without a plan if only group 0 is wanted
    size_t *spans;    // of the latest match
    mdfa_reader reader;
    mdfa_reader group_reader;

    OpenStarts *open_starts; // NULL if the search must wait for all the text
    size_t limit;            // no match from there on is certain yet
    size_t credit; // how much may still be read to show that a start is not open after all
    bool is_last;
    bool is_done;
} Matches;

Matches matches_make(Arena *arena, SearchPlan plan, Groups groups);

// As the functions of engine/tokens.h. The next match gives its rule, or 0.
size_t matches_spent(Matches *matches);
void matches_resume(Matches *matches, size_t dropped, Slice text, bool is_last);
int matches_next(Matches *matches);

#endif
