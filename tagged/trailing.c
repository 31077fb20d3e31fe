#include "tagged/trailing.h"

#include "nfa/builder.h"

// A state of the result is one of the program's, and how far past the token's end it is, or NONE.
typedef struct {
    const Program *program;
    NfaBuilder builder;
    Interner pairs;
} Unfolder;

static uint32_t state_of(Unfolder *self, uint32_t state, uint32_t past) {
    const Nfa *nfa = self->program->nfa;
    past = nfa_mark(nfa, state) == mark_make(MARK_TAG, TAG_END) ? 0 : past;
    const uint32_t id = intern_ids(&self->pairs, (Ids){(uint32_t[]){state, past}, 2});
    if (id == self->builder.rules.count) {
        builder_states(&self->builder, 1);
        self->builder.rules.items[id] =
            nfa->rules[state] != 0 ? nfa->rules[state] + past * self->program->rule_count : 0;
    }
    return id;
}

const Nfa *nfa_giving_back(Arena *arena, const Program *program, uint32_t most) {
    const Nfa *nfa = program->nfa;
    Unfolder self = {program, builder_make(arena, nfa->alphabet, NULL), interner_make(arena)};
    self.builder.entry_count = nfa->entry_count;
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        const Ids starts = bucket(&nfa->starts, entry);
        for (uint32_t i = 0; i < starts.count; i++) {
            builder_start(&self.builder, entry, state_of(&self, starts.items[i], NONE));
        }
    }
    for (uint32_t id = 0; id < interner_count(&self.pairs); id++) {
        const uint32_t state = interned_ids(&self.pairs, id).items[0];
        const uint32_t past = interned_ids(&self.pairs, id).items[1];
        if (past != NONE && past > most) {
            return NULL;
        }
        FOR_EACH_EDGE (edge, nfa, state) {
            builder_arc(&self.builder, id, import_label(self.builder.sets, nfa, edge->label),
                        state_of(&self, edge->target,
                                 past + (past != NONE && !is_empty_move(edge->label))));
        }
    }
    return builder_finish(&self.builder);
}
