// The automata of a set, packed into the few arrays that runtime/set.inc reads.
#ifndef PIPELINE_SETS_POOLS_H
#define PIPELINE_SETS_POOLS_H

#include "pipeline/sets/detector.h"
#include "pipeline/sets/parts.h"
#include "runtime/sets.h"
#include "tagged/dfa/tdfa.h"

// Equal runs of values are stored once.
typedef struct {
    IdVector values;
    Interner runs;
    IdVector places; // by run
} Pool;

typedef struct {
    Arena *arena;
    Pool numbers;
    Pool shorts;
    Pool bytes;
    Pool sets;
    Interner class_maps; // each automaton's classes by symbol, and then that for the end
    IdVector owners;     // a record, and its map
    Ids classes;         // by symbol: the classes that no automaton tells apart

    // The room that any one call needs.
    size_t pike_numbers;
    size_t pike_registers;
    uint32_t registers;
    uint32_t slot_count;
} Pools;

Pools pools_make(Arena *arena);

// These return a place. The rules of a detector's reports are renamed by `rules`.
uint32_t pools_add_set(Pools *self, const ByteSet *set);
uint32_t pools_add_numbers(Pools *self, Ids numbers);
uint32_t pools_add_bounds(Pools *self, const Bounds *bounds); // NONE if there are none
uint32_t pools_add_detector(Pools *self, const Detector *detector, const Program *program,
                            Ids rules);
uint32_t pools_add_program(Pools *self, const Program *program);

// NONE if its numbers do not fit in 16 bits.
uint32_t pools_add_tagged_dfa(Pools *self, const Tdfa *tdfa, const Program *program);

// Finds the classes, once all automata are there.
void pools_finish(Pools *self);

#endif
