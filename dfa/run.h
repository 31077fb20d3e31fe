// Running a DFA over bytes.
#ifndef DFA_RUN_H
#define DFA_RUN_H

#include "dfa/dfa.h"

// The verdict on the whole text. This one also takes a DFA over declared characters.
uint32_t dfa_match(const Dfa *dfa, Slice text);

// The farthest position at which a run accepted, and with which verdict: 0 if it never did.
typedef struct {
    uint32_t verdict;
    size_t position;
} LastMatch;

LastMatch dfa_run_forward(const Dfa *dfa, Slice text, size_t from);

// Reads from `from` down to `limit`.
LastMatch dfa_run_backward(const Dfa *dfa, Slice text, size_t from, size_t limit);

#endif
