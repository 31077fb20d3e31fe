#ifndef TAGGED_DFA_DETERMINIZE_H
#define TAGGED_DFA_DETERMINIZE_H

#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

// The tagged DFA of a program, with no state that leads to no report. It is complete unless it
// blows up. All operations of a list read before any writes.
Tdfa *tdfa_determinize(Arena *arena, const Program *program);

#endif
