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

// Moves the reader there, and with it the position whose context it knows.
void reader_advance(mdfa_reader *reader, const Program *program, size_t position);

static inline size_t reader_position(const mdfa_reader *reader) {
    return (size_t)(reader->p - reader->text);
}

// How much of a text is of no use from that position on. Assertions look back by a character,
// and the groups of a program, which may be NULL, further.
static inline size_t spent_before(size_t position, const Program *program) {
    const size_t kept = 4 + (program ? program->tags.reach : 0);
    return MAX(position, kept) - kept;
}

// The same reader on a text that lacks that much at its start, and may go on longer.
mdfa_reader reader_resumed(const mdfa_reader *reader, size_t dropped, Slice text);

static inline mdfa_reader reader_of(Slice text, size_t position) {
    return mdfa_reader_at(mdfa_at(text.data, 0), mdfa_at(text.data, position),
                          mdfa_at(text.data, text.size));
}

#endif
