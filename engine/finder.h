// The successive matches in a text, which may come in pieces: as generated code finds them.
#ifndef ENGINE_FINDER_H
#define ENGINE_FINDER_H

#include "engine/search.h"
#include "pipeline/find_plan.h"

typedef struct MatchFinder MatchFinder;

// The groups are those of the search's rules, if its options ask for them. What only some texts
// need is built in the arena when one comes; if that fails, the finder goes on more slowly without.
MatchFinder *match_finder_make(Arena *arena, const SearchPlan *plan, Groups groups);

// For tests: it turns to its stand-by at the least excuse.
void match_finder_distrust(MatchFinder *finder);

// As the generated functions do. The rule is 1 unless the options ask for groups.
void match_finder_begin(MatchFinder *finder);
int match_finder_next(MatchFinder *finder, Slice text, bool is_last, size_t *spans);
size_t match_finder_release(MatchFinder *finder);
size_t match_finder_replace(MatchFinder *finder, Slice text, const char *with, mdfa_output output);

// No later match starts before this.
size_t match_finder_position(const MatchFinder *finder);

// The first match from there on, apart from the successive ones.
int match_finder_search(MatchFinder *finder, Slice text, size_t from, size_t *spans);

#endif
