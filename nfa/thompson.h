// Thompson's construction: from syntax trees to an NFA.
//
// It takes atomic groups for plain ones, reads a lookahead that ends a rule as part of it, and lets
// any other lookaround, and any operation on memory, pass. So some match of the result starts
// wherever a true one does, which is enough for a prefilter. tagged/marking.h rewrites a tree so
// that they count.
#ifndef NFA_THOMPSON_H
#define NFA_THOMPSON_H

#include "nfa/builder.h"

typedef struct Thompson Thompson;

// Prepares to build NFAs from the tree of a rule set. Fails if one would not fit in memory.
Thompson *thompson_make(Arena *arena, const RuleSet *rules);

// Thompson's construction has no rule for the operators of dfa/operators.h. Before a tree with such
// a node is built, the node must be given an equivalent NFA here.
void thompson_substitute(Thompson *thompson, uint32_t node, const Nfa *equivalent);

// The NFA of the rule set, with an entry for each condition.
Nfa *thompson_of_rules(Arena *arena, Thompson *thompson);

// The NFA with one entry whose rules 1, 2... are these subtrees.
Nfa *thompson_of_nodes(Arena *arena, Thompson *thompson, Ids roots);

#endif
