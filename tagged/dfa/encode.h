// A tagged DFA as arrays of numbers.
//
// A cell is a state, or past the states the place in `code` of an edge that does more:
// its target, and the places of its report and its operations, which edges share.
//   A report:    rule, count, (slot, source, distance)...
//   Operations:  count, (target, source)...
// Two more states stand for stopping and giving up, and three more registers for the other sources.
#ifndef TAGGED_DFA_ENCODE_H
#define TAGGED_DFA_ENCODE_H

#include "tagged/dfa/tdfa.h"

typedef struct {
    Ids starts;
    Ids cells; // by class, then by state
    Ids code;
    uint32_t register_count;
} EncodedTdfa;

EncodedTdfa tdfa_encode(Arena *arena, const Tdfa *tdfa);

#endif
