// The machines that the smallest style runs, and the code that runs them.
#ifndef CODEGEN_MATCHER_SMALLEST_RUNNERS_H
#define CODEGEN_MATCHER_SMALLEST_RUNNERS_H

#include "codegen/bytecode/bytecode.h"
#include "codegen/matcher/job/job.h"
#include "tagged/program.h"

typedef struct {
    const Bytecode *code; // NULL if this style cannot do the job
    const Bytecode *contexts;
    uint32_t context_count; // that its starts tell apart
    const Program *program; // if it is tagged, or gives back
    bool can_fail_far;
    bool can_be_empty; // inside a character too
} Runner;

// What a run is for. Each mode of the rules is an entry if `with_modes`.
typedef struct {
    MatchKind kind;
    Groups groups;
    bool with_modes;
    bool keeps;
    bool searches;
    bool gives_back; // lookahead is trailing context, for a scanner without groups
} RunnerOptions;

// A DFA where that is enough, and else a tagged one.
Runner runner_plan(const Job *job, const Nfa *nfa, RunnerOptions options);

// Defines its functions, of which those that are not called are pruned. The bindings are the job's
// and its own.
Bindings runner_define(Job *job, const Runner *runner, const char *suffix);

// Adds <name>_find(entry, text, len, from, spans).
void runner_define_search(Job *job, const Runner *runner, Bindings *bindings);

// Counts arrays on the stack of one call, beside its frames.
void note_stack(Job *job, const Runner *runner, size_t states, size_t words);

#endif
