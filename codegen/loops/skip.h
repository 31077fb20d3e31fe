// Vector code for runs of bytes.
#ifndef CODEGEN_LOOPS_SKIP_H
#define CODEGEN_LOOPS_SKIP_H

#include "codegen/emit/generator.h"

// How many comparisons a vector test of the set takes.
uint32_t vector_test_cost(const ByteSet *set);

// A C expression for the vector that has ones where `vector` has a byte of the set.
const char *vector_test(Generator *generator, const ByteSet *set, const char *vector);

// Defines, once for each set, a function (text, p, end) that returns the first position from p on
// whose byte is not in the set, or end. Returns its name.
const char *skip_function(Generator *generator, const ByteSet *set);

#endif
