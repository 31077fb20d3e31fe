// Machines: DFAs, tagged DFAs and those for contexts, in the one form that bytecode is made from.
#ifndef CODEGEN_BYTECODE_MACHINE_H
#define CODEGEN_BYTECODE_MACHINE_H

#include "dfa/paths.h"
#include "lookaround/contexts.h"
#include "tagged/dfa/tdfa.h"

// Past this, the code would be too large for a machine with 16-bit addresses anyway.
enum { MAX_MACHINE_STATES = 6000 };

// A target is a state, NONE, or from state_count on an action.
typedef struct {
    uint32_t target; // a state, or NONE
    IdVector bytes;  // the rest of its record
} Action;

typedef struct {
    uint32_t state_count;
    uint32_t *targets;  // by state, then by byte
    uint32_t *verdicts; // by state; for a tagged DFA, its action at the end of the text, from 1
    Ids starts;         // by entry, and if it looks behind then by side
    bool looks_behind;
    bool is_tagged;
    VECTOR(Action) actions;
    uint32_t register_count;
    uint32_t first_sided; // a verdict from this on is a row of `by_side`
    IdVector by_side;
    uint32_t first_giving; // a verdict from this on, and under those, is a pair of `give_backs`
    IdVector give_backs;   // a rule, and the bytes read past its token
    uint32_t lag;          // the most such bytes
} Machine;

// NULL if there are too many states. `as_flags` makes every verdict 0 or 1.
Machine *machine_of_dfa(Arena *arena, const Dfa *dfa, bool as_flags);
const Machine *machine_of_tdfa(Arena *arena, const Tdfa *tdfa);

// For a DFA of tagged/trailing.h.
const Machine *machine_giving_back(Arena *arena, const Dfa *dfa, uint32_t rule_count);

// A verdict is the context's entry in `kinds`, plus 1. Its starts are that of the text, and that
// for any context.
const Machine *machine_of_contexts(Arena *arena, const Contexts *contexts, const uint32_t *kinds);

static inline const uint32_t *machine_row(const Machine *machine, uint32_t state) {
    return machine->targets + (size_t)state * BYTE_COUNT;
}

// The most different states that runs from different places can be in at once.
uint32_t machine_most_runs(Arena *arena, const Machine *machine);

// The same for the runs of a scanner that have read past their tokens.
uint32_t machine_most_failures(Arena *arena, const Machine *machine);

// By state: the last step of a shortest string that leads there.
const PathStep *machine_paths(Arena *arena, const Machine *machine);

#endif
