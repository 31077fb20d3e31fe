// Where a search may go on after an attempt has failed.
#ifndef TAGGED_DFA_RESTART_H
#define TAGGED_DFA_RESTART_H

#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

// By state: whether a search may skip ahead to where a run failed in it, because all runs that
// start in between fail too. In [a-z]+[0-9] it always may; in aab, not after aa.
const bool *tdfa_skipping_states(Arena *arena, const Tdfa *tdfa, const Program *program);

#endif
