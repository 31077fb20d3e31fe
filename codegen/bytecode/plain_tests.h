// The tiniest machines as plain tests, which need no interpreter.
#ifndef CODEGEN_BYTECODE_PLAIN_TESTS_H
#define CODEGEN_BYTECODE_PLAIN_TESTS_H

#include "codegen/bytecode/bytecode.h"

// The statements of a function (text, len) that gives the verdict on all the text; or NULL if those
// would be larger than the bytecode.
const char *plain_tests(Arena *arena, const Bytecode *code);

#endif
