// Direct code: a label for each state, and a switch on the next byte.
#ifndef CODEGEN_LOOPS_SWITCH_H
#define CODEGEN_LOOPS_SWITCH_H

#include "codegen/loops/loop.h"

// False, with nothing defined, if the generator cannot afford it.
bool switch_define_loop(Generator *generator, const Loop *loop);

#endif
