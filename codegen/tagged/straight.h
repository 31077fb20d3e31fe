#ifndef CODEGEN_TAGGED_STRAIGHT_H
#define CODEGEN_TAGGED_STRAIGHT_H

#include "codegen/emit/generator.h"
#include "codegen/tagged/superstates.h"

// A C expression that is not 0 if the bytes from `p` on leave a straight superstate.
const char *straight_misfits(Generator *generator, const Superstate *superstate);

#endif
