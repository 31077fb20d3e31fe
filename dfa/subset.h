// The subset construction: from an NFA to the DFA of its accessible subsets.
#ifndef DFA_SUBSET_H
#define DFA_SUBSET_H

#include "dfa/dfa.h"
#include "dfa/subset_store.h"
#include "nfa/nfa.h"

// All zero makes a DFA for matching whole texts.
typedef struct {
    bool text_before;    // a match may start inside the text
    bool text_after;     // a match may end inside the text
    bool leftmost_first; // once a match is seen, only the threads preferred to it go on
    bool every_rule;     // verdicts list all rules that match, not only the earliest
    bool keeps_copies;   // subsets are the textbook's, with the states that nfa/copies.h drops
    uint32_t trial_size; // if not 0, give up sooner: past this many states, or the work they take
} SubsetOptions;

// The options for a DFA that finds tokens within a text, and for one that knows all their rules.
#define EVERY_RULE_OPTIONS \
    ((SubsetOptions){.text_before = true, .text_after = true, .every_rule = true})
#define TOKEN_OPTIONS ((SubsetOptions){.text_before = true, .text_after = true})

// Fails with PROBLEM_BUDGET past a limit, pointing at the subexpression that is to blame.
// For an NFA without assertions, `subsets` may be given, and receives each DFA state's members.
// An automaton from a file that is a DFA already then keeps the order of its states.
Dfa *determinize(Arena *arena, const Nfa *nfa, SubsetOptions options, SubsetStore *subsets);

#endif
