// The values of a thread's memory, which frontend/memory.h describes. Equal ones have one id, and
// that of a thread that remembers nothing is 0.
#ifndef LOOKAROUND_MEMORY_H
#define LOOKAROUND_MEMORY_H

#include "base/interner.h"
#include "frontend/memory.h"

// In a set of variables, this stands for what MEMORY_ORIGIN asks.
#define ORIGIN_BIT (1U << MAX_VARIABLES)

typedef struct {
    Interner values;
    Interner strings;
} Memories;

Memories memories_make(Arena *arena);

// That of a thread where its search begins.
uint32_t memory_at_origin(Memories *self);

// The memory after the operation, or NONE if that fails.
uint32_t memory_apply(Memories *self, uint32_t memory, uint32_t operation);

// Forgets all but these variables.
uint32_t memory_keep(Memories *self, uint32_t memory, uint32_t variables);

// What a lookahead starts with: its text is no part of any group around it.
uint32_t memory_for_lookahead(Memories *self, uint32_t memory);

#endif
