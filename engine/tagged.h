// Matching from a given start: by the tagged DFA, and where that gives up by the simulation.
#ifndef ENGINE_TAGGED_H
#define ENGINE_TAGGED_H

#include "pipeline/tagged_plan.h"

// A plan, and the memory that running it takes.
typedef struct {
    const TaggedPlan *plan;
    size_t *registers;
    mdfa_pike *pike;
} TaggedRun;

// Without a plan, for a NULL one.
TaggedRun tagged_run_make(Arena *arena, const TaggedPlan *plan);

// The rule of the match at the reader, whose spans it writes; or 0. The reader moves to where the
// run stopped.
int tagged_match(const TaggedRun *run, mdfa_reader *reader, size_t *spans);

// The context of p, from that of an earlier position. The program may be NULL.
unsigned context_at(const Program *program, mdfa_known known, mdfa_cursor p);

static inline size_t reader_position(const mdfa_reader *reader) {
    return (size_t)(reader->p - reader->text);
}

static inline mdfa_reader reader_of(Slice text, size_t position) {
    return mdfa_reader_at(mdfa_at(text.data, 0), mdfa_at(text.data, position),
                          mdfa_at(text.data, text.size));
}

#endif
