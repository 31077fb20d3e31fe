#include "engine/tagged.h"

#include "tagged/dfa/run.h"
#include "tagged/simulation.h"

TaggedRun tagged_run_make(Arena *arena, const TaggedPlan *plan) {
    return !plan ? (TaggedRun){0}
                 : (TaggedRun){plan, NEW_ARRAY(arena, size_t, plan->tdfa->register_count),
                               pike_make(arena, plan->program, 1)};
}

int tagged_match(const TaggedRun *run, mdfa_reader *reader, size_t *spans) {
    const mdfa_cursor start = reader->p;
    const int rule = tdfa_run(run->plan->tdfa, run->plan->program, reader, run->registers, spans);
    if (rule >= 0) {
        return rule;
    }
    reader->p = start;
    return mdfa_pike_run(run->pike, reader, false, spans);
}

unsigned context_at(const Program *program, mdfa_known known, mdfa_cursor p) {
    return program && program->contexts
               ? mdfa_context_at(program->tables.contexts, program->tables.decoder, &known, p)
               : 0;
}
