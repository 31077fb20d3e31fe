// Choosing how to print a walk, from the style and the shape of its DFA.
#ifndef CODEGEN_TECHNIQUE_H
#define CODEGEN_TECHNIQUE_H

#include "codegen/walk.h"

typedef enum { TECHNIQUE_SWITCH, TECHNIQUE_SHIFT, TECHNIQUE_TABLE } Technique;

Technique choose_technique(Generator *generator, const Walk *walk);

#endif
