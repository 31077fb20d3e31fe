// Making do with few registers.
#ifndef TAGGED_DFA_REGISTERS_H
#define TAGGED_DFA_REGISTERS_H

#include "tagged/dfa/tdfa.h"

// Drops the operations whose values are never read, and merges registers that are never needed at
// once. Afterwards the operations of a list are to be done one after another.
void tdfa_allocate_registers(Arena *arena, Tdfa *tdfa);

#endif
