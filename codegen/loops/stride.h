// A table that takes several bytes in one step.
#ifndef CODEGEN_LOOPS_STRIDE_H
#define CODEGEN_LOOPS_STRIDE_H

#include "codegen/loops/loop.h"

// Defines <name>_stride(state, p), which reads the returned number of bytes. If that is 1, the
// table would be too large, and nothing is defined.
uint32_t stride_define(Generator *generator, const char *name, const Dfa *dfa);

#endif
