// A branch-free walk for the smallest DFAs, at about a cycle for each byte.
#ifndef CODEGEN_LOOPS_SHIFT_H
#define CODEGEN_LOOPS_SHIFT_H

#include "codegen/loops/loop.h"

bool shift_suits(const Dfa *dfa);

// For WALK_WHOLE and WALK_RESUME.
void shift_define_walk(Generator *generator, const Walk *walk);

#endif
