// The first byte of a token, by a tree of comparisons.
//
// A switch that wide becomes an indirect jump, which some processors predict far worse than the few
// comparisons that lead to a common byte.
#ifndef CODEGEN_LOOPS_BRANCH_TREE_H
#define CODEGEN_LOOPS_BRANCH_TREE_H

#include "codegen/loops/branches.h"

// As branches_print, for a state in which tokens begin.
void branches_print_first(Generator *generator, Text *body, const Branches *branches, Jumper jumper,
                          uint32_t otherwise);

#endif
