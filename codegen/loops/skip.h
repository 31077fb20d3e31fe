// Vector code for runs of bytes.
#ifndef CODEGEN_LOOPS_SKIP_H
#define CODEGEN_LOOPS_SKIP_H

#include "codegen/emit/generator.h"

// A C expression for the vector that has ones where `vector` has a byte of the set.
const char *vector_test(Generator *generator, const ByteSet *set, const char *vector);

// The same for the wide vectors of wide.inc.
const char *wide_vector_test(Generator *generator, const ByteSet *set, const char *vector);

// Defines, once for each set, a function (text, p, end) that returns the first position from p on
// whose byte is not in the set, or end. Returns its name.
const char *skip_function(Generator *generator, const ByteSet *set);

// The same for a set of ASCII and every other character. It may stop early, at a character past
// ASCII.
const char *character_skip_function(Generator *generator, const ByteSet *ascii);

#endif
