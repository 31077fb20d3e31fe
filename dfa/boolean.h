// Intersection and complement, which need determinism.
#ifndef DFA_BOOLEAN_H
#define DFA_BOOLEAN_H

#include "nfa/thompson.h"

// Gives Thompson's construction an automaton for each such node of the tree.
void resolve_boolean_operators(Arena *arena, Thompson *thompson, const SyntaxTree *tree);

#endif
