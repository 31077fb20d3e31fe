// Running a DFA over bytes.
#ifndef DFA_RUN_H
#define DFA_RUN_H

#include "dfa/dfa.h"

// The verdict on the whole text. This one also takes a DFA over declared characters.
uint32_t dfa_match(const Dfa *dfa, Slice text);

// A DFA with a full table, unless that would be too large.
typedef struct {
    const Dfa *dfa;
    const uint32_t *columns[BYTE_COUNT]; // by byte, then by state
    const uint32_t *verdicts;            // by state; NONE if it depends on the side
    uint32_t start_count;                // the first states are the starts
} DfaTable;

// `dfa` is minimal, or at least numbered from its starts.
const DfaTable *dfa_table_make(Arena *arena, const Dfa *dfa);

static inline uint32_t dfa_table_step(const DfaTable *table, uint32_t state, unsigned char byte) {
    const uint32_t *column = table->columns[byte];
    return column ? column[state] : dfa_step(table->dfa, state, byte);
}

// The side is computed only where it matters.
#define dfa_table_verdict(table, state, side)                    \
    ((table)->verdicts[state] != NONE ? (table)->verdicts[state] \
                                      : dfa_verdict((table)->dfa, state, side))

// The farthest position at which a run accepted, and with which verdict: 0 if it never did.
typedef struct {
    uint32_t verdict;
    size_t position;
} LastMatch;

typedef struct {
    uint32_t state; // NONE once it has died
    size_t position;
    LastMatch last;
} Run;

Run run_begin(const DfaTable *table, Slice text, size_t from);

// Reads on until the run dies or the text ends; or, from `pause` on, until it comes to a start.
void run_forward(const DfaTable *table, Slice text, Run *run, size_t pause);

// Reads from `from` down to `limit`.
LastMatch run_backward(const DfaTable *table, Slice text, size_t from, size_t limit);

#endif
