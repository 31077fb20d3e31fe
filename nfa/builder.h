// Putting an NFA together, in any order.
#ifndef NFA_BUILDER_H
#define NFA_BUILDER_H

#include "frontend/automata/common/automaton.h"
#include "nfa/nfa.h"

// A piece to copy between two states, which take the places of its entry and its exit.
typedef struct {
    uint32_t state_count; // those two included
    ArcVector arcs;
} Fragment;

enum { FRAGMENT_ENTRY, FRAGMENT_EXIT, FRAGMENT_ENDS };

typedef struct {
    Arena *arena;
    const Alphabet *alphabet;
    Interner *sets; // may be shared with other NFAs
    IdVector rules; // by state
    IdVector marks; // likewise, up to the last that has one
    ArcVector arcs;
    IdVector start_entries;
    IdVector start_states;
    uint32_t entry_count;
} NfaBuilder;

// With NULL for `sets`, the builder makes its own.
NfaBuilder builder_make(Arena *arena, const Alphabet *alphabet, Interner *sets);

// Adds states that accept nothing, and returns the first.
uint32_t builder_states(NfaBuilder *builder, uint32_t count);
void builder_arc(NfaBuilder *builder, uint32_t source, uint32_t label, uint32_t target);
void builder_mark(NfaBuilder *builder, uint32_t state, Mark mark);
void builder_start(NfaBuilder *builder, uint32_t entry, uint32_t state);
void builder_insert(NfaBuilder *builder, const Fragment *fragment, uint32_t source,
                    uint32_t target);

// The label for the symbols from `low` to `high`.
uint32_t builder_range(NfaBuilder *builder, uint32_t low, uint32_t high);

// What a label of another NFA is called among `sets`.
uint32_t import_label(Interner *sets, const Nfa *other, uint32_t label);

// Spends the builder. Each state's edges keep the order in which they were added.
Nfa *builder_finish(NfaBuilder *builder);

#endif
