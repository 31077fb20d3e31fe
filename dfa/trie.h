// The subset construction for a list of words, whose subsets are the words' prefixes.
#ifndef DFA_TRIE_H
#define DFA_TRIE_H

#include "dfa/dfa.h"
#include "nfa/nfa.h"

// What `determinize` makes of Thompson's NFA for such a list, state for state, but from the words
// alone. NULL if the NFA has another origin, or if the DFA is past the budget of states.
Dfa *trie_of_words(Arena *arena, const Nfa *nfa);

#endif
