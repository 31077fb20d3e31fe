// The backward DFA is built as it runs, and forgotten when it grows large.
#include "engine/open_starts.h"

#include "nfa/closure.h"
#include "nfa/transform.h"

#include <string.h>

enum { MAX_STATES = 2048, MAX_KEY_SIZE = 1 << 24 };

// The first two states have no keys.
enum { ALL_STATES, DEAD, FIRST_SUBSET };

// Added to a state that holds a start.
#define OPEN 0x80000000U

struct OpenStarts {
    Arena *arena;
    const mdfa_decoder *decoder;
    const Nfa *reversed;
    bool *is_start;
    Closure closure;
    IdVector kernel;

    Arena *cache;
    Interner kernels;
    IdVector next; // by state and symbol; NONE if not yet known

    Text marks; // by position, from `lowest` on: 1 if it is open
    size_t lowest;
};

static void add_row(OpenStarts *self) {
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        PUSH(self->cache, &self->next, NONE);
    }
}

static void forget(OpenStarts *self) {
    if (self->cache) {
        arena_destroy(self->cache);
    }
    self->cache = arena_child(self->arena);
    self->kernels = interner_make(self->cache);
    self->next = (IdVector){0};
    add_row(self);
    add_row(self);
}

OpenStarts *open_starts_make(Arena *arena, const Nfa *nfa, const mdfa_decoder *decoder) {
    OpenStarts *self = NEW(arena, OpenStarts);
    const Nfa *reversed = nfa_reverse(arena, nfa);
    *self = (OpenStarts){.arena = arena,
                         .decoder = decoder,
                         .reversed = reversed,
                         .is_start = NEW_ARRAY(arena, bool, nfa->state_count),
                         .closure = closure_make(arena, reversed, false),
                         .marks = {.arena = arena}};
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        self->is_start[nfa->starts.items[i]] = true;
    }
    forget(self);
    return self;
}

static void gather_kernel(OpenStarts *self, uint32_t state, unsigned symbol) {
    const NfaEdge *moves = self->reversed->edges;
    uint32_t count = nfa_edge_count(self->reversed);
    if (state != ALL_STATES) {
        closure_begin(&self->closure, ALWAYS);
        closure_add(&self->closure, interned_ids(&self->kernels, state - FIRST_SUBSET));
        moves = self->closure.moves;
        count = self->closure.move_count;
    }
    self->kernel.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!is_empty_move(moves[i].label) &&
            ranges_contain(nfa_symbols(self->reversed, moves[i].label), symbol)) {
            PUSH(self->arena, &self->kernel, moves[i].target);
        }
    }
}

static uint32_t state_of_kernel(OpenStarts *self) {
    if (self->kernel.count == 0) {
        return DEAD;
    }
    const Ids kernel = ids_sort_distinct(self->kernel.items, self->kernel.count);
    uint32_t state = FIRST_SUBSET + intern_ids(&self->kernels, kernel);
    if (state == self->next.count / BYTE_COUNT) {
        add_row(self);
    }
    closure_begin(&self->closure, ALWAYS);
    closure_add(&self->closure, kernel);
    for (uint32_t i = 0; i < self->closure.state_count; i++) {
        state |= self->is_start[self->closure.states[i]] ? OPEN : 0;
    }
    return state;
}

static uint32_t follow(OpenStarts *self, uint32_t state, unsigned symbol) {
    gather_kernel(self, state, symbol);
    if (interner_count(&self->kernels) >= MAX_STATES || self->kernels.keys.size >= MAX_KEY_SIZE) {
        forget(self);
        return state_of_kernel(self);
    }
    const uint32_t target = state_of_kernel(self);
    return self->next.items[state * BYTE_COUNT + symbol] = target;
}

// Takes the symbol that ends at *p.
static unsigned take_backward(const mdfa_decoder *decoder, mdfa_cursor floor, mdfa_cursor *p) {
    const mdfa_cursor end = (*p)--;
    for (mdfa_cursor lead = *p;
         decoder && end - lead < 4 && lead != floor && (*lead & 0xC0) == 0x80;) {
        lead--;
        *p = lead + mdfa_character_size(lead, end) == end ? lead : *p;
    }
    mdfa_cursor first = *p;
    return mdfa_take_symbol(decoder, &first, end);
}

void open_starts_find(OpenStarts *self, Slice text, size_t floor) {
    text_set_size(&self->marks, 0);
    char *marks = text_reserve(&self->marks, text.size + 1);
    text_set_size(&self->marks, text.size + 1);
    marks[text.size] = 1;
    const mdfa_cursor bytes = mdfa_at(text.data, 0);
    mdfa_cursor p = bytes + text.size;
    for (uint32_t state = ALL_STATES; state != DEAD && p > bytes + floor;) {
        size_t at = (size_t)(p - bytes);
        const unsigned symbol = take_backward(self->decoder, bytes + floor, &p);
        const uint32_t known = self->next.items[state * BYTE_COUNT + symbol];
        state = known != NONE ? known : follow(self, state, symbol);
        while (bytes + --at != p) {
            marks[at] = 0;
        }
        marks[at] = (char)((state & OPEN) != 0);
        state &= ~OPEN;
    }
    self->lowest = (size_t)(p - bytes);
}

size_t open_starts_next(const OpenStarts *self, size_t from) {
    from = MAX(from, self->lowest);
    const char *found = memchr(self->marks.data + from, 1, self->marks.size - from);
    return (size_t)(found - self->marks.data);
}
