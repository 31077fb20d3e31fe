// State counts and times, as reports.
#ifndef CODEGEN_STATS_H
#define CODEGEN_STATS_H

#include "minimize/pipeline.h"

typedef struct {
    uint32_t states;
    uint32_t complete_states; // with the dead state, if a complete DFA needs it
    uint32_t transitions;     // over classes of symbols
} DfaSize;

// Holds nothing of the automata, so it outlives them.
typedef struct {
    Slice title;
    const char *error; // why there are no counts, or NULL
    uint32_t nfa_states;
    DfaSize dfa;
    DfaSize minimal;
    double seconds[STAGE_COUNT];
} Stats;

Stats stats_of(Slice title, const Pipeline *pipeline);

void stats_print_table(Text *output, const Stats *rows, size_t count);
void stats_print_csv(Text *output, const Stats *rows, size_t count);
void stats_print_json(Text *output, const Stats *rows, size_t count);

#endif
