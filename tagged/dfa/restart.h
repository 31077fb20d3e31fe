// Where a search may go on after an attempt has failed.
#ifndef TAGGED_DFA_RESTART_H
#define TAGGED_DFA_RESTART_H

#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

// By state: whether it is clean. If a run fails in a clean state, so do all that start after its
// start and before the place where it stopped. In [a-z]+[0-9] every state is clean; in aab, not
// all.
const bool *tdfa_clean_states(Arena *arena, const Tdfa *tdfa, const Program *program);

#endif
