#include "analysis/check/examples.h"

#include "base/failure.h"
#include "nfa/reduction/empty_moves.h"

Language language_of(Arena *arena, const Nfa *nfa, const Characters *characters) {
    const Nfa *plain = nfa_without_empty_moves(arena, nfa, (Semantics){0}).nfa;
    ByteSet *labels = NEW_ARRAY(arena, ByteSet, interner_count(plain->sets));
    for (uint32_t label = 0; label < interner_count(plain->sets); label++) {
        const Ranges symbols = nfa_symbols(plain, label);
        FOR_EACH_MEMBER (symbol, symbols) {
            if (!characters || symbol < FIRST_WIDE_SYMBOL ||
                characters_have_symbol(characters, symbol)) {
                byte_set_add(&labels[label], symbol);
            }
        }
    }
    return (Language){plain, labels};
}

static bool accepts(const Language *language, uint32_t state) {
    return !language || nfa_has_empty_move(language->nfa, state);
}

// The most readable symbol of both sets, or NONE.
static uint32_t common_symbol(const ByteSet *left, const ByteSet *right) {
    static const Range preferred[] = {{'a', 'z'}, {'0', '9'},          {'A', 'Z'},
                                      {' ', '~'}, {1, BYTE_COUNT - 1}, {0, 0}};
    ByteSet both;
    uint64_t any = 0;
    for (size_t i = 0; i < COUNT_OF(both.words); i++) {
        any |= both.words[i] = left->words[i] & right->words[i];
    }
    for (size_t i = 0; any != 0 && i < COUNT_OF(preferred); i++) {
        for (uint32_t symbol = preferred[i].low; symbol <= preferred[i].high; symbol++) {
            if (byte_set_has(&both, symbol)) {
                return symbol;
            }
        }
    }
    return NONE;
}

// A breadth-first search of the pairs of states.
typedef struct {
    Arena *arena;
    const Language *left;
    const Language *right;
    Interner pairs;
    IdVector parents; // by pair
    IdVector symbols; // likewise: the last on the way there
    bool is_found;    // the string ends with the last of those
} Search;

// A pair that accepts is noted even if it is known, as a start may be where no string may be empty.
static void visit(Search *self, const uint32_t pair[2], uint32_t parent, uint32_t symbol,
                  bool may_accept) {
    if (self->is_found) {
        return;
    }
    self->is_found = may_accept && accepts(self->left, pair[0]) && accepts(self->right, pair[1]);
    if (self->is_found || intern_ids(&self->pairs, (Ids){pair, 2}) == self->parents.count) {
        PUSH(self->arena, &self->parents, parent);
        PUSH(self->arena, &self->symbols, symbol);
    }
}

static void follow(Search *self, uint32_t number, NfaEdge own) {
    const ByteSet *symbols = &self->left->labels[own.label];
    if (!self->right) {
        const uint32_t symbol = common_symbol(symbols, symbols);
        if (symbol != NONE) {
            visit(self, (uint32_t[]){own.target, 0}, number, symbol, true);
        }
        return;
    }
    const uint32_t state = interned_ids(&self->pairs, number).items[1];
    FOR_EACH_EDGE (edge, self->right->nfa, state) {
        const uint32_t symbol = is_empty_move(edge->label)
                                    ? NONE
                                    : common_symbol(symbols, &self->right->labels[edge->label]);
        spend_steps(self->arena, 4);
        if (symbol != NONE) {
            visit(self, (uint32_t[]){own.target, edge->target}, number, symbol, true);
        }
    }
}

bool finds_common_string(Arena *arena, const Language *left, const Language *right,
                         bool may_be_empty, IdVector *symbols) {
    Arena *scratch = arena_child(arena);
    Search self = {.arena = scratch, .left = left, .right = right, .pairs = interner_make(scratch)};
    const Ids starts[] = {bucket(&left->nfa->starts, 0),
                          right ? bucket(&right->nfa->starts, 0) : (Ids){&(uint32_t){0}, 1}};
    for (uint32_t i = 0; i < starts[0].count * starts[1].count; i++) {
        visit(&self,
              (uint32_t[]){starts[0].items[i / starts[1].count],
                           starts[1].items[i % starts[1].count]},
              NONE, NONE, may_be_empty);
    }
    for (uint32_t number = 0; number < self.parents.count && !self.is_found; number++) {
        const uint32_t state = interned_ids(&self.pairs, number).items[0];
        FOR_EACH_EDGE (edge, left->nfa, state) {
            if (!is_empty_move(edge->label)) {
                follow(&self, number, *edge);
            }
        }
    }
    symbols->count = 0;
    for (uint32_t at = self.parents.count - 1; self.is_found && self.parents.items[at] != NONE;
         at = self.parents.items[at]) {
        PUSH(arena, symbols, self.symbols.items[at]);
    }
    ids_reverse(symbols->items, symbols->count);
    arena_destroy(scratch);
    return self.is_found;
}

Slice spell_symbols(Arena *arena, const Characters *characters, Ids symbols) {
    Text text = {.arena = arena};
    text_add(&text, "");
    for (uint32_t i = 0; i < symbols.count; i++) {
        const uint32_t wide = symbols.items[i] - FIRST_WIDE_SYMBOL;
        if (characters && wide < characters->samples.count) {
            text_add_character(&text, characters->samples.items[wide]);
        } else {
            text_add_byte(&text, (char)symbols.items[i]);
        }
    }
    return (Slice){text.data ? text.data : "", text.size};
}
