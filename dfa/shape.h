// Questions about the shape of a DFA.
#ifndef DFA_SHAPE_H
#define DFA_SHAPE_H

#include "base/byte_set.h"
#include "dfa/dfa.h"

// By state: whether a cycle can be reached from it.
const bool *dfa_endless_states(Arena *arena, const Dfa *dfa);

// Whether a run can go on for ever without a sure match. If not, a longest-match scan reads only
// a bounded way past its token, and tokenizing is linear as it stands.
bool dfa_can_overrun(Arena *arena, const Dfa *dfa);

// The bytes on which a state stays where it is.
ByteSet dfa_loop_bytes(const Dfa *dfa, uint32_t state);

// The length that every match from the first entry has, or NONE.
uint32_t dfa_fixed_length(Arena *arena, const Dfa *dfa);

#endif
