// Minimizing a tagged DFA.
#ifndef TAGGED_DFA_REDUCE_H
#define TAGGED_DFA_REDUCE_H

#include "minimize/minimize.h"
#include "tagged/dfa/tdfa.h"

// Drops the reports that a later one always replaces, allocates the registers, and merges the
// states whose edges do the same and lead to the same. NULL picks the default minimizer.
void tdfa_reduce(Arena *arena, Tdfa *tdfa, const Minimizer *minimizer);

#endif
