// The automata of a set, packed into the few arrays that runtime/sets/set.inc reads.
#ifndef PIPELINE_SETS_POOLS_H
#define PIPELINE_SETS_POOLS_H

#include "pipeline/sets/parts.h"
#include "runtime/sets.h"
#include "tagged/dfa/tdfa.h"
#include "tagged/program.h"

// Equal runs of values are stored once.
typedef struct {
    IdVector values;
    Interner runs;
    IdVector places; // by run
} Pool;

// Returns their place.
uint32_t pool_share(Arena *arena, Pool *pool, Ids values);

typedef struct {
    Arena *arena;
    bool has_characters; // symbols past ASCII are their classes, and not bytes
    Pool numbers;
    Pool shorts;
    Pool bytes;
    Pool sets;
    Interner class_maps; // each automaton's classes by symbol, and then that for the end
    IdVector owners;     // a record, and its map
    Ids classes;         // by symbol: the classes that no automaton tells apart

    // The room that any one call needs.
    uint32_t thread_lists;
    uint32_t thread_words;
    size_t pike_numbers;
    size_t pike_registers;
    uint32_t registers;
    uint32_t slot_count;
} Pools;

Pools pools_make(Arena *arena, bool has_characters);

// These return a place.
uint32_t pools_add_set(Pools *self, const ByteSet *set);
uint32_t pools_add_numbers(Pools *self, Ids numbers);
uint32_t pools_add_bounds(Pools *self, const Bounds *bounds); // NONE if there are none
uint32_t pools_add_code(Pools *self, Ids code);
uint32_t pools_add_program(Pools *self, const Program *program);

// Code names a set by this.
uint32_t pools_set_number(Pools *self, const ByteSet *set);

// Code is bytes, and has its numbers with the lowest byte first.
enum { OPERAND_SIZE = 3 };
void code_set(uint32_t *bytes, uint32_t value, uint32_t size);
void code_add(Arena *arena, IdVector *code, uint32_t value, uint32_t size);

// What the code of an automaton opens with, up to its starts. The program may be NULL.
IdVector pools_begin_code(Pools *self, Arena *arena, const Program *program);

// NONE if its numbers do not fit in 16 bits.
uint32_t pools_add_tagged_dfa(Pools *self, const Tdfa *tdfa, const Program *program);

// Finds the classes, once all automata are there.
void pools_finish(Pools *self);

#endif
