#include "nfa/characters.h"

#include "nfa/builder.h"

enum { MAX_TAIL = 3, TAIL_BITS = 6, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

// The values that the bytes from some state spell on their way to a target.
typedef struct {
    Range values;
    uint32_t target;
} Spelling;

typedef VECTOR(Spelling) Spellings;

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    Spellings *tails[MAX_TAIL + 1]; // by length, then by state, once they are needed
    bool valid;
} Decoder;

static void extend(Decoder *self, Spellings *spellings, uint32_t high_bits, const Spellings *tail) {
    for (uint32_t i = 0; i < tail->count; i++) {
        const Spelling next = {
            {high_bits + tail->items[i].values.low, high_bits + tail->items[i].values.high},
            tail->items[i].target};
        if (spellings->count > 0 && LAST(spellings).target == next.target &&
            LAST(spellings).values.high + 1 == next.values.low) {
            LAST(spellings).values.high = next.values.high;
        } else {
            PUSH(self->arena, spellings, next);
        }
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as a character is long
static const Spellings *tail_of(Decoder *self, uint32_t state, uint32_t length) {
    Spellings *tail = &self->tails[length][state];
    if (tail->count > 0) {
        return tail;
    }
    if (length == 0) {
        PUSH(self->arena, tail, (Spelling){{0, 0}, state});
        return tail;
    }
    self->valid = self->valid && self->nfa->rules[state] == 0;
    FOR_EACH_EDGE (edge, self->nfa, state) {
        self->valid = self->valid && !is_empty_move(edge->label);
        const Ranges bytes = self->valid ? nfa_symbols(self->nfa, edge->label) : (Ranges){0};
        FOR_EACH_MEMBER (byte, bytes) {
            self->valid = self->valid && side_of_byte((unsigned char)byte) == SIDE_CONTINUATION;
            extend(self, tail, (byte & 0x3F) << (TAIL_BITS * (length - 1)),
                   tail_of(self, edge->target, length - 1));
        }
    }
    return tail;
}

static void decode_edge(Decoder *self, Spellings *characters, NfaEdge edge) {
    static const uint32_t least[MAX_TAIL + 1] = {0, 0x80, 0x800, 0x10000};
    const Ranges bytes = nfa_symbols(self->nfa, edge.label);
    FOR_EACH_MEMBER (byte, bytes) {
        const uint32_t length = (uint32_t)(byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
        const uint32_t high_bits = (length > 0 ? byte & (0x3FU >> length) : byte)
                                   << (TAIL_BITS * length);
        const Spellings *tail = tail_of(self, edge.target, length);
        self->valid = self->valid && (byte < 0x80 || length > 0) && byte <= 0xF4;
        for (uint32_t i = 0; i < tail->count; i++) {
            const Range range = {high_bits + tail->items[i].values.low,
                                 high_bits + tail->items[i].values.high};
            self->valid = self->valid && range.low >= least[length] &&
                          range.high <= MAX_CHARACTER &&
                          (range.high < FIRST_SURROGATE || range.low > LAST_SURROGATE);
        }
        extend(self, characters, high_bits, tail);
    }
}

static void add_edges(Decoder *self, NfaBuilder *builder, uint32_t state) {
    Spellings characters = {0};
    FOR_EACH_EDGE (edge, self->nfa, state) {
        if (is_empty_move(edge->label)) {
            builder_arc(builder, state, edge->label, edge->target);
        } else {
            decode_edge(self, &characters, *edge);
        }
    }
    // Each stretch of spellings with one target makes an edge.
    RangeVector set = {0};
    for (uint32_t i = 0; i < characters.count; i++) {
        const Spelling spelling = characters.items[i];
        ranges_add(self->arena, &set, spelling.values.low, spelling.values.high);
        if (i + 1 == characters.count || characters.items[i + 1].target != spelling.target) {
            builder_arc(builder, state, intern_ranges(builder->sets, ranges_normalize(&set)),
                        spelling.target);
            set.count = 0;
        }
    }
}

const Nfa *nfa_over_characters(Arena *arena, const Nfa *nfa) {
    Decoder self = {.arena = arena_child(arena), .nfa = nfa, .valid = true};
    for (uint32_t length = 0; length <= MAX_TAIL; length++) {
        self.tails[length] = NEW_ARRAY(self.arena, Spellings, nfa->state_count);
    }
    NfaBuilder builder = builder_make(arena, nfa->alphabet, NULL);
    builder_states(&builder, nfa->state_count);
    bool *seen = NEW_ARRAY(self.arena, bool, nfa->state_count);
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; self.valid && i < starts.count + builder.arcs.count; i++) {
        const uint32_t state =
            i < starts.count ? starts.items[i] : builder.arcs.items[i - starts.count].target;
        if (i < starts.count) {
            builder_start(&builder, 0, state);
        }
        if (!seen[state]) {
            seen[state] = true;
            builder.rules.items[state] = nfa->rules[state];
            add_edges(&self, &builder, state);
        }
    }
    arena_destroy(self.arena);
    return self.valid ? builder_finish(&builder) : NULL;
}
