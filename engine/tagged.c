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

void reader_advance(mdfa_reader *reader, const Program *program, size_t position) {
    reader->p = reader->text + position;
    if (program && program->tables.contexts) {
        mdfa_context_at(program->tables.contexts, program->tables.decoder, &reader->known,
                        reader->p);
    }
    reader->known.p = reader->p;
}

mdfa_reader reader_resumed(const mdfa_reader *reader, size_t dropped, Slice text) {
    mdfa_reader resumed = reader_of(text, reader_position(reader) - dropped);
    resumed.known = (mdfa_known){resumed.p, reader->known.context};
    resumed.origin = reader->origin == reader->p ? resumed.p : NULL;
    return resumed;
}
