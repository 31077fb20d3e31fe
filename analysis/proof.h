// The evidence for a minimization: why states differ, and why no smaller DFA will do.
#ifndef ANALYSIS_PROOF_H
#define ANALYSIS_PROOF_H

#include "dfa/paths.h"
#include "minimize/moore.h"

// A complete DFA has a dead state last if it needs one, as in a textbook.
typedef struct {
    const Dfa *dfa; // complete
    bool added_dead;
    Minimized minimal; // complete too, so that every state has a class
    MooreHistory history;
    bool is_detailed;        // the history has its partitions
    const uint32_t *symbols; // by class of `dfa`: one that reads well
    Paths paths;             // to the states of the minimal DFA
} Proof;

// Keeps the details of a DFA with at most `most_detailed` states.
Proof proof_make(Arena *arena, const Dfa *dfa, uint32_t most_detailed);

// For a detailed proof: the round that parts two states, or NONE; and a shortest string that does.
uint32_t proof_round(const Proof *proof, uint32_t left, uint32_t right);
Slice proof_witness(Arena *arena, const Proof *proof, uint32_t left, uint32_t right);

// The same among the strings that begin with the class `first`, unless that is NONE.
Slice proof_witness_from(Arena *arena, const Proof *proof, uint32_t left, uint32_t right,
                         uint32_t first);

// Every xyᵏz is in the language, y is not empty, and xy is no longer than `length`, which xyz
// reaches.
typedef struct {
    bool exists; // the language is infinite
    uint32_t length;
    Slice x;
    Slice y;
    Slice z;
} Pumping;

Pumping pumping_of(Arena *arena, const Proof *proof);

#endif
