#include "prefilter/first_characters.h"

#include "nfa/closure.h"

enum { FIRST_TAIL = 0x80, TAIL_COUNT = 64, FIRST_LONG_LEAD = 0xE0, LEAF_SIZE = TAIL_COUNT / 8 };

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    Closure after[3]; // that many bytes
    IdVector targets;
    Interner leaves;
} Builder;

static const Closure *step(Builder *self, size_t depth, uint32_t byte) {
    const Closure *from = &self->after[depth - 1];
    self->targets.count = 0;
    for (uint32_t i = 0; i < from->move_count; i++) {
        if (ranges_contain(nfa_symbols(self->nfa, from->moves[i].label), byte)) {
            PUSH(self->arena, &self->targets, from->moves[i].target);
        }
    }
    closure_begin(&self->after[depth], ALWAYS);
    closure_add(&self->after[depth], ids_of(&self->targets));
    return &self->after[depth];
}

// The bytes that may stand third, by their low six bits: any, once a character is whole.
static uint64_t thirds_after(Builder *self, uint32_t first, uint32_t second) {
    const Closure *closure = step(self, 2, second);
    if (first < FIRST_LONG_LEAD) {
        return closure->state_count > 0 ? UINT64_MAX : 0;
    }
    ByteSet thirds = {0};
    for (uint32_t i = 0; i < closure->move_count; i++) {
        byte_set_add_ranges(&thirds, nfa_symbols(self->nfa, closure->moves[i].label));
    }
    return thirds.words[FIRST_TAIL / 64];
}

static uint32_t leaf_of(Builder *self, uint64_t thirds) {
    uint32_t bytes[LEAF_SIZE];
    for (uint32_t i = 0; i < LEAF_SIZE; i++) {
        bytes[i] = (thirds >> (8 * i)) & UINT8_MAX;
    }
    return LEAF_SIZE * intern_ids(&self->leaves, (Ids){bytes, LEAF_SIZE});
}

static void fill_row(Builder *self, uint32_t first, bool begins, uint32_t *row) {
    const bool leads = begins && first >= FIRST_TAIL;
    if (leads) {
        step(self, 1, first);
    }
    for (uint32_t tail = 0; tail < TAIL_COUNT; tail++) {
        row[tail] = leaf_of(self, leads    ? thirds_after(self, first, FIRST_TAIL + tail)
                                  : begins ? UINT64_MAX
                                           : 0);
    }
}

const FirstCharacters *first_characters_of(Arena *arena, const Nfa *nfa,
                                           const ByteSet *first_bytes) {
    if (byte_set_lead_count(first_bytes) < 3) {
        return NULL;
    }
    Arena *scratch = arena_child(arena);
    Builder self = {.arena = scratch, .nfa = nfa, .leaves = interner_make(scratch)};
    for (size_t depth = 0; depth < COUNT_OF(self.after); depth++) {
        self.after[depth] = closure_make(scratch, nfa, false);
    }
    closure_begin(&self.after[0], ALWAYS);
    closure_add(&self.after[0], bucket(&nfa->starts, 0));
    Interner rows = interner_make(scratch);
    IdVector nodes = {0};
    for (uint32_t first = 0; first < BYTE_COUNT; first++) {
        uint32_t row[TAIL_COUNT];
        fill_row(&self, first, byte_set_has(first_bytes, first), row);
        PUSH(arena, &nodes, BYTE_COUNT + TAIL_COUNT * intern_ids(&rows, (Ids){row, TAIL_COUNT}));
    }
    FirstCharacters *first_characters = NEW(arena, FirstCharacters);
    first_characters->nodes = append_keys(arena, &nodes, &rows);
    first_characters->bits = append_keys(arena, &(IdVector){0}, &self.leaves);
    arena_destroy(scratch);
    return first_characters;
}
