// Leaving out of generated C what it does not use.
#ifndef CODEGEN_EMIT_PRUNE_H
#define CODEGEN_EMIT_PRUNE_H

#include "base/text.h"

typedef struct {
    Slice code;
    size_t table_bytes;  // of the arrays that are left
    size_t vector_bytes; // and of those that only a machine with vectors has
} Pruned;

// Keeps the public functions, and the private functions, types, arrays and macros that those need.
// The helpers' names get the file's own prefix, mdfa_<name>, in place of their guards, so that any
// files can still be compiled as one.
Pruned prune(Arena *arena, Slice code, const char *name);

#endif
