// A state of the result is a state of the original, the side of the symbol last read, and the sides
// that the assertions passed since then leave open for the next.
#include "nfa/plain.h"

#include "nfa/builder.h"

#include <string.h>

typedef struct {
    uint32_t state;
    uint32_t before;
    uint32_t after; // a set of sides
} Situation;

typedef struct {
    const Nfa *nfa;
    NfaBuilder builder;
    Interner situations;
    const bool *meets_assertion;
    RangeVector symbols[SIDE_COUNT];
} Expander;

static uint32_t state_of(Expander *self, Situation situation) {
    situation.before = self->meets_assertion[situation.state] ? situation.before : SIDE_EDGE;
    const uint32_t state =
        intern(&self->situations, (Slice){(const char *)&situation, sizeof situation});
    return state < self->builder.rules.count ? state : builder_states(&self->builder, 1);
}

static void add_reading(Expander *self, uint32_t source, Situation situation, NfaEdge edge) {
    const Ranges symbols = nfa_symbols(self->nfa, edge.label);
    FOR_EACH_MEMBER (symbol, symbols) {
        const Side side = alphabet_side(self->nfa->alphabet, symbol);
        if (situation.after & SIDE_BIT(side)) {
            ranges_add(self->builder.arena,
                       &self->symbols[self->meets_assertion[edge.target] ? side : SIDE_EDGE],
                       symbol, symbol);
        }
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (self->symbols[side].count > 0) {
            const uint32_t target = state_of(self, (Situation){edge.target, side, ANY_SIDE});
            builder_arc(&self->builder, source,
                        intern_ranges(self->builder.sets, ranges_of(&self->symbols[side])), target);
            self->symbols[side].count = 0;
        }
    }
}

static void expand(Expander *self, uint32_t state) {
    Situation situation;
    memcpy(&situation, interned(&self->situations, state).data, sizeof situation);
    builder_mark(&self->builder, state, nfa_mark(self->nfa, situation.state));
    self->builder.rules.items[state] =
        situation.after & SIDE_BIT(SIDE_EDGE) ? self->nfa->rules[situation.state] : 0;
    FOR_EACH_EDGE (edge, self->nfa, situation.state) {
        const uint32_t open = situation.after & (edge->label >> (situation.before * SIDE_COUNT));
        if (!is_empty_move(edge->label)) {
            add_reading(self, state, situation, *edge);
        } else if (open != 0) {
            const uint32_t target =
                state_of(self, (Situation){edge->target, situation.before, open});
            builder_arc(&self->builder, state, EPSILON, target);
        }
    }
}

const Nfa *nfa_without_assertions(Arena *arena, const Nfa *nfa, bool mid_line) {
    const bool *meets = nfa_meets_assertion(arena, nfa);
    if (!mid_line && !memchr(meets, true, nfa->state_count)) {
        return nfa;
    }
    Expander self = {.nfa = nfa,
                     .builder = builder_make(arena, nfa->alphabet, NULL),
                     .situations = interner_make(arena),
                     .meets_assertion = meets};
    self.builder.entry_count = nfa->entry_count << mid_line;
    for (uint32_t entry = 0; entry < self.builder.entry_count; entry++) {
        const Ids starts = bucket(&nfa->starts, entry >> mid_line);
        const Side before = mid_line && entry % 2 == 1 ? SIDE_OTHER : SIDE_EDGE;
        for (uint32_t i = 0; i < starts.count; i++) {
            builder_start(&self.builder, entry,
                          state_of(&self, (Situation){starts.items[i], before, ANY_SIDE}));
        }
    }
    for (uint32_t state = 0; state < self.builder.rules.count; state++) {
        expand(&self, state);
    }
    return builder_finish(&self.builder);
}
