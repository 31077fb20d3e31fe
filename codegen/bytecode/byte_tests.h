// The fewest tests on a byte that find the target of a state.
#ifndef CODEGEN_BYTECODE_BYTE_TESTS_H
#define CODEGEN_BYTECODE_BYTE_TESTS_H

#include "codegen/bytecode/machine.h"

typedef struct {
    uint32_t low;
    uint32_t count;
    uint32_t target;
} ByteTest;

typedef VECTOR(ByteTest) ByteTests;

// The first test that a byte passes gives its target. One that passes none gets that of `base`,
// another row; or without one, NONE. If it `folds`, no byte is a capital.
ByteTests tests_for_row(Arena *arena, const uint32_t *row, const uint32_t *base, bool folds);

#endif
