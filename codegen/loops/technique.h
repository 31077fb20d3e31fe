// Choosing how to print a loop, from the style and the shape of its DFA.
#ifndef CODEGEN_LOOPS_TECHNIQUE_H
#define CODEGEN_LOOPS_TECHNIQUE_H

#include "codegen/loops/loop.h"

// Defines the function, in the style that the generator asks for.
void loop_define(Generator *generator, Loop *loop);

#endif
