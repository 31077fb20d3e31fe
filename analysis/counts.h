// State counts and times. They hold nothing of the automata, and so outlive those.
#ifndef ANALYSIS_COUNTS_H
#define ANALYSIS_COUNTS_H

#include "analysis/nfa_size.h"
#include "pipeline/pipeline.h"

typedef struct {
    uint32_t states;
    uint32_t complete_states; // with the dead state, if a complete DFA needs it
    uint32_t transitions;     // over classes of symbols
} DfaSize;

typedef struct {
    const Minimizer *minimizer;
    bool ran; // false if it would take too long at this size
    uint32_t states;
    uint64_t effort;
    double seconds;
} MinimizerRun;

enum { MINIMIZER_COUNT = 3 };

typedef struct {
    Slice title;
    const char *error; // why there are no counts, or NULL
    uint32_t nfa_states;
    uint32_t inaccessible; // of those
    bool has_reduced;
    NfaSize reduced;
    DfaSize dfa;
    uint32_t dead; // of the DFA's states
    DfaSize minimal;
    double seconds[STAGE_COUNT];
    bool has_runs;
    MinimizerRun runs[MINIMIZER_COUNT];
} Counts;

// An NFA from a file is also reduced. With `compare`, so is any, and every minimizer runs.
Counts counts_of(Arena *arena, const Input *input, const Minimizer *minimizer, bool compare);

#endif
