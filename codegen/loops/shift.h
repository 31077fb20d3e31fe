// A branch-free loop for the smallest DFAs, at about a cycle for each byte.
#ifndef CODEGEN_LOOPS_SHIFT_H
#define CODEGEN_LOOPS_SHIFT_H

#include "codegen/loops/loop.h"

bool shift_suits(const Dfa *dfa);

// For LOOP_WHOLE and LOOP_RESUME.
void shift_define_loop(Generator *generator, const Loop *loop);

#endif
