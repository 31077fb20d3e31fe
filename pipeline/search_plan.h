// The one place that picks how to find a match inside a text. Every way is linear in the text.
#ifndef PIPELINE_SEARCH_PLAN_H
#define PIPELINE_SEARCH_PLAN_H

#include "pipeline/conjunction.h"
#include "pipeline/pipeline.h"
#include "pipeline/sets/set_plan.h"
#include "pipeline/tagged_plan.h"
#include "prefilter/plan.h"

typedef enum {
    STRATEGY_AT_START,   // one run of the anchored automaton, where the text or the search begins
    STRATEGY_FROM_END,   // one run of the backward DFA, from where it ends
    STRATEGY_CONDITIONS, // a backward DFA for each of many lookaheads
    STRATEGY_SET,        // each alternative on its own
    STRATEGY_ATTEMPTS,   // a run of the anchored automaton from each place that the prefilters pass
    STRATEGY_TWO_WAY,    // the forward DFA to the end of a match, and the backward one to its start
} Strategy;

// What takes over from attempts that waste too much.
typedef enum { FALLBACK_NONE, FALLBACK_TWO_WAY, FALLBACK_SIMULATION } Fallback;

typedef struct {
    bool longest;      // matches are leftmost-longest, and not leftmost-first
    bool prefers_dfas; // of bytes, as tables
    const Minimizer *minimizer;
    bool with_groups; // will be asked for, or the rule
} SearchOptions;

typedef struct {
    const Nfa *whole;   // as given, but without modes
    const Nfa *nfa;     // the same, but for the lookaheads of a conjunction
    const Nfa *pattern; // the same, kept from matching inside a character
    SearchOptions options;
    bool aligns; // an empty match is possible, so a search must not begin inside a character

    Strategy strategy;
    Fallback fallback;
    const char *reason;
    Prefilters prefilters;
    const Conjunction *conjunction;
    const SetPlan *set;
    const TaggedPlan *anchored; // NULL if the strategy needs none
    const Dfa *forward;         // likewise
    const Dfa *backward;        // likewise

    // The above find only where a match starts; the plan for its groups, run from there, gives its
    // span. So it is with \K, and where the DFAs read a lookahead or ignore empty rounds.
    bool needs_rerun;
} SearchPlan;

// `nfa` is over bytes.
SearchPlan search_plan_make(Arena *arena, const Nfa *nfa, SearchOptions options);

// The NFA itself; or if it could match the empty string inside a character, one guarded from that.
const Nfa *nfa_for_search(Arena *arena, const Nfa *nfa);

// What finds the groups of those matches, from their starts. NULL for a set, which gives them.
const TaggedPlan *search_plan_groups(Arena *arena, const SearchPlan *plan, Groups groups);

// Two more ways to the match from one start. The DFA is NULL if it is large, or cannot tell.
const Program *search_plan_program(Arena *arena, const SearchPlan *plan, Groups groups);
const Dfa *search_plan_anchored_dfa(Arena *arena, const SearchPlan *plan);

#endif
