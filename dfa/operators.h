// The operators that need determinism: intersection, complement, and the first match of a rule.
#ifndef DFA_OPERATORS_H
#define DFA_OPERATORS_H

#include "nfa/thompson.h"

// Gives Thompson's construction an automaton for each such node of the tree.
void resolve_operators(Arena *arena, Thompson *thompson, const SyntaxTree *tree);

// Thompson's NFA, which ignores lookaround.
const Nfa *nfa_of_rules(Arena *arena, const RuleSet *rules);

#endif
