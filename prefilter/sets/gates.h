// Gates: a filter for rules that have no literal, on the classes that their matches open with.
#ifndef PREFILTER_SETS_GATES_H
#define PREFILTER_SETS_GATES_H

#include "base/byte_set.h"
#include "nfa/nfa.h"

// The first bytes of a match that a gate tests.
enum { OPENING_SIZE = 8 };

typedef struct {
    const ByteSet *bytes; // at each of a match's first places
    uint32_t size;
    double share; // of the places in a text where those are expected
} Opening;

// The NFA is over bytes, and may match more than its rule.
Opening opening_of(Arena *arena, const Nfa *nfa);

// The table for mdfa_pass_gate, by byte. It is empty if too much would pass.
Ids gate_of(Arena *arena, const Opening *openings, uint32_t count);

#endif
