#include "nfa/compact.h"

#include "nfa/builder.h"

typedef struct {
    const Nfa *nfa;
    const bool *live;
    uint32_t *numbers;  // by old state, or NONE
    IdVector originals; // by new state
    Arena *scratch;
} Compactor;

// The one live state that a state leads to and does nothing else, or NONE.
static uint32_t only_successor(const Compactor *self, uint32_t state) {
    uint32_t successor = NONE;
    FOR_EACH_EDGE (edge, self->nfa, state) {
        if (self->live[edge->target] && (successor != NONE || edge->label != EPSILON)) {
            return NONE;
        }
        successor = self->live[edge->target] ? edge->target : successor;
    }
    return self->nfa->rules[state] == 0 && nfa_mark(self->nfa, state) == MARK_NONE ? successor
                                                                                   : NONE;
}

// A path of such states ends, since it leads to a match.
static uint32_t number_of(Compactor *self, uint32_t first, bool skips) {
    uint32_t last = first;
    while (skips && self->numbers[last] == NONE && only_successor(self, last) != NONE) {
        last = only_successor(self, last);
    }
    if (self->numbers[last] == NONE) {
        self->numbers[last] = self->originals.count;
        PUSH(self->scratch, &self->originals, last);
    }
    for (; first != last; first = only_successor(self, first)) {
        self->numbers[first] = self->numbers[last];
    }
    return self->numbers[last];
}

Nfa *nfa_compacted(Arena *arena, const Nfa *nfa) {
    Arena *scratch = arena_child(arena);
    Compactor self = {
        nfa, nfa_live(scratch, nfa), ids_unset(scratch, nfa->state_count), {0}, scratch};
    NfaBuilder builder = builder_make(arena, nfa->alphabet, NULL);
    builder.entry_count = nfa->entry_count;
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        const Ids starts = bucket(&nfa->starts, entry);
        for (uint32_t i = 0; i < starts.count; i++) {
            if (self.live[starts.items[i]]) {
                builder_start(&builder, entry, number_of(&self, starts.items[i], false));
            }
        }
    }
    VECTOR(Span) spans = {0};
    Lineages lineages = {0};
    for (uint32_t state = 0; state < self.originals.count; state++) {
        const uint32_t old = self.originals.items[state];
        PUSH(arena, &builder.rules, nfa->rules[old]);
        PUSH(arena, &spans, nfa->spans[old]);
        if (nfa->lineages) {
            PUSH(arena, &lineages, nfa->lineages[old]);
        }
        builder_mark(&builder, state, nfa_mark(nfa, old));
        FOR_EACH_EDGE (edge, nfa, old) {
            if (self.live[edge->target]) {
                builder_arc(&builder, state, import_label(builder.sets, nfa, edge->label),
                            number_of(&self, edge->target, true));
            }
        }
    }
    arena_destroy(scratch);
    Nfa *compacted = builder_finish(&builder);
    compacted->origin = nfa->origin;
    compacted->spans = spans.items;
    compacted->lineages = lineages.items;
    return compacted;
}
