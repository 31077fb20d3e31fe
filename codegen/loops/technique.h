// Choosing how to print a loop, from the style and the shape of its DFA.
#ifndef CODEGEN_LOOPS_TECHNIQUE_H
#define CODEGEN_LOOPS_TECHNIQUE_H

#include "codegen/loops/loop.h"

typedef enum { TECHNIQUE_SWITCH, TECHNIQUE_SHIFT, TECHNIQUE_TABLE } Technique;

Technique choose_technique(Generator *generator, const Loop *loop);

#endif
