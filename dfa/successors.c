#include "dfa/successors.h"

#include "base/bits.h"

#include <string.h>

// Rows are united in pieces of a fixed size, which compilers turn into vector instructions.
enum { PIECE = 4 };

static void fill_row(Successors *self, const Closure *closure, const Classes *classes,
                     uint32_t state) {
    uint64_t *row = self->rows + (size_t)state * self->row_size;
    for (uint32_t i = 0; i < closure->move_count; i++) {
        const Ids read = bucket(&classes->of_set, closure->moves[i].label);
        for (uint32_t j = 0; j < read.count; j++) {
            bits_add(row + (size_t)read.items[j] * self->width, closure->moves[i].target);
        }
    }
    for (uint32_t i = 0; i < closure->rule_count; i++) {
        self->rules[state] = MIN(self->rules[state], closure->rules[i]);
    }
}

Successors successors_make(Arena *arena, Closure *closure, const Classes *classes, uint32_t width) {
    const uint32_t state_count = closure->nfa->state_count;
    const uint32_t row_size = (classes->count * width + PIECE - 1) / PIECE * PIECE;
    Successors self = {width, row_size, NEW_ARRAY(arena, uint64_t, (size_t)state_count * row_size),
                       ids_unset(arena, state_count), NEW_ARRAY(arena, uint64_t, row_size)};
    for (uint32_t state = 0; state < state_count; state++) {
        closure_begin(closure, ALWAYS);
        closure_add(closure, (Ids){&state, 1});
        fill_row(&self, closure, classes, state);
    }
    return self;
}

uint32_t successors_unite(const Successors *successors, Ids subset) {
    const size_t row_size = successors->row_size;
    for (size_t at = 0; at < row_size; at += PIECE) {
        uint64_t sum[PIECE] = {0};
        for (uint32_t i = 0; i < subset.count; i++) {
            const uint64_t *piece = successors->rows + subset.items[i] * row_size + at;
            sum[0] |= piece[0];
            sum[1] |= piece[1];
            sum[2] |= piece[2];
            sum[3] |= piece[3];
        }
        memcpy(successors->sets + at, sum, sizeof sum);
    }
    uint32_t rule = NONE;
    for (uint32_t i = 0; i < subset.count; i++) {
        rule = MIN(rule, successors->rules[subset.items[i]]);
    }
    return rule != NONE ? rule : 0;
}
