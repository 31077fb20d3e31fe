// A machine as one array of bytes. A state is the address of its list of tests:
//
//     head low [count - 1] [target]
//
// A head has the bits 1 M J and five for the count of bytes from `low` that pass; 31 puts the count
// in a byte of its own. With J there is a target, and without it the target is what follows. With M
// more tests follow, and without it a byte that fails is dead. The count 0 makes no test: `low` is
// then the state's verdict, and J says to go on with the tests of the target. A head under 0x80 is
// a last test, for that one byte. For ab[0-9]+:
//
//     0: 0x80 0    2: 'a'    3: 'b'    4: 0x8A '0'    6: 0xC0 1  0xAA '0' 6
//
// The dead state is at 0. After the states come the starts, the verdicts by side, what verdicts
// give back, and the actions.
#ifndef CODEGEN_BYTECODE_BYTECODE_H
#define CODEGEN_BYTECODE_BYTECODE_H

#include "codegen/bytecode/machine.h"

// Each takes some code in the interpreter, so a machine has those that pay.
typedef struct {
    bool has_literals; // heads under 0x80
    bool defers;
    bool folds;     // capitals are made small first
    uint32_t usual; // the state whose tests and verdict a literal's state goes on with, or NONE
} Features;

typedef struct {
    const Machine *machine;
    Features features;
    IdVector bytes;
    bool *is_character;  // by byte: it reads best as one
    uint32_t *addresses; // by state
    IdVector order;      // of the states
    uint32_t address_size;
    bool has_wide_counts;
    bool has_short_tests; // with M and without J, as verdicts are
    uint32_t
        only_accepting; // the one state whose verdict is not 0, which is then not stored; or NONE
    uint32_t starts;    // where these begin; there are no starts if the machine has one
    uint32_t by_side;
    uint32_t give_backs;
    uint32_t actions;
    uint32_t cost; // an estimate of all its bytes, with the interpreter's
} Bytecode;

// NULL if some number does not fit.
const Bytecode *bytecode_make(Arena *arena, const Machine *machine);

static inline uint32_t address_of(const Bytecode *code, uint32_t state) {
    return state != NONE ? code->addresses[state] : 0;
}

#endif
