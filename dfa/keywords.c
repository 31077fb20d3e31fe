// With the rules `if` and `[a-z]+`, the states after "i" and "if" differ from the one that loops on
// letters in nothing but the verdict on "if". Given the loop's verdict they are equivalent to it,
// and "if" goes into a list. Most states of a real lexer go that way.
//
// A state can be folded into a loop if the words that lead to it can be listed, and each byte leads
// where it does from the loop, or to a state that is folded already.
#include "dfa/keywords.h"

#include "base/byte_set.h"

// Fewer words save too few states to pay for a hash, and more make its table large and slow to
// find.
enum { LEAST_WORDS = 8, MOST_WORDS = 4096 };

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    bool ignores_case;
    IdVector order;   // the states that no cycle leads to, each before its successors
    uint32_t *depths; // of the longest word that leads to a state
    uint32_t *counts; // of those words; over MOST_WORDS if they cannot be listed
    uint32_t *loops;  // by state: the loop that it is folded into, or is; or NONE
    bool *leads_to_keyword;
    uint32_t keyword_states;
} Folding;

static IdVector acyclic_order(Arena *arena, const Dfa *dfa) {
    uint32_t *waiting = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    IdVector order = {0};
    for (uint32_t i = 0; i < dfa_transition_count(dfa); i++) {
        waiting[dfa->transitions[i].target]++;
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (waiting[state] == 0) {
            PUSH(arena, &order, state);
        }
    }
    for (uint32_t i = 0; i < order.count; i++) {
        FOR_EACH_TRANSITION (transition, dfa, order.items[i]) {
            if (--waiting[transition->target] == 0) {
                PUSH(arena, &order, transition->target);
            }
        }
    }
    return order;
}

static bool is_upper(uint32_t byte) {
    return byte >= 'A' && byte <= 'Z';
}

// Where case is ignored, a word stands for all its spellings, and the lookup takes every byte from
// '`' on for a letter.
static bool can_spell(const Folding *self, uint32_t state, uint32_t byte) {
    const bool is_letter = is_upper(byte & ~0x20U);
    if (self->ignores_case && is_letter) {
        return dfa_step(self->dfa, state, byte) == dfa_step(self->dfa, state, byte ^ 0x20);
    }
    return self->ignores_case ? byte >= ' ' && byte < '`' : byte != 0;
}

static void count_words(Folding *self) {
    for (uint32_t i = 0; i < dfa_start_count(self->dfa); i++) {
        if (self->dfa->starts[i] != NONE) {
            self->counts[self->dfa->starts[i]] = 1;
        }
    }
    for (uint32_t i = 0; i < self->order.count; i++) {
        const uint32_t state = self->order.items[i];
        for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
            const uint32_t target = dfa_step(self->dfa, state, byte);
            if (target == NONE) {
                continue;
            }
            const uint32_t more = !can_spell(self, state, byte)          ? MOST_WORDS + 1
                                  : self->ignores_case && is_upper(byte) ? 0
                                                                         : self->counts[state];
            self->counts[target] = MIN(self->counts[target] + more, MOST_WORDS + 1);
            self->depths[target] = MAX(self->depths[target], self->depths[state] + 1);
        }
    }
}

static bool resembles(const Folding *self, uint32_t state, uint32_t loop) {
    const Dfa *dfa = self->dfa;
    bool alike = dfa_degree(dfa, state) == dfa_degree(dfa, loop);
    const Transition *own = dfa->transitions + dfa->first_transition[state];
    FOR_EACH_TRANSITION (transition, dfa, loop) {
        alike =
            alike && own->class_id == transition->class_id &&
            (own->target == transition->target || self->loops[own->target] == transition->target);
        own += alike;
    }
    return alike;
}

static bool is_keyword(const Folding *self, uint32_t state) {
    return self->loops[state] != NONE &&
           self->dfa->labels[state] != self->dfa->labels[self->loops[state]];
}

// A list of words should be no longer than the rules that it comes from, as [a-z][a-z][0-9] would
// be.
static void fold(Folding *self, uint32_t state) {
    const Dfa *dfa = self->dfa;
    const bool is_listed = self->depths[state] > 0 && self->depths[state] <= MAX_KEYWORD_SIZE &&
                           self->counts[state] <= MIN(dfa->state_count, MOST_WORDS);
    uint32_t tried = NONE;
    FOR_EACH_TRANSITION (transition, dfa, state) {
        const uint32_t loop = self->loops[transition->target];
        self->leads_to_keyword[state] |= self->leads_to_keyword[transition->target];
        if (loop != NONE && loop != tried && self->loops[state] == NONE &&
            dfa->labels[state] != 0 && (is_listed || dfa->labels[state] == dfa->labels[loop])) {
            tried = loop;
            self->loops[state] = resembles(self, state, loop) ? loop : NONE;
        }
    }
    self->leads_to_keyword[state] |= is_keyword(self, state);
    self->keyword_states += is_keyword(self, state);
}

static Folding fold_all(Arena *arena, const Dfa *dfa, bool ignores_case) {
    Folding self = {.arena = arena,
                    .dfa = dfa,
                    .ignores_case = ignores_case,
                    .order = acyclic_order(arena, dfa),
                    .depths = NEW_ARRAY(arena, uint32_t, dfa->state_count),
                    .counts = NEW_ARRAY(arena, uint32_t, dfa->state_count),
                    .loops = ids_unset(arena, dfa->state_count),
                    .leads_to_keyword = NEW_ARRAY(arena, bool, dfa->state_count)};
    count_words(&self);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        const bool loops = dfa_step(dfa, state, 'e') == state || dfa_step(dfa, state, 'E') == state;
        self.loops[state] = loops && dfa->labels[state] != 0 ? state : NONE;
    }
    for (uint32_t i = self.order.count; i-- > 0;) {
        fold(&self, self.order.items[i]);
    }
    return self;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than a keyword is long
static void list_words(const Folding *self, Keywords *keywords, IdVector *rules, uint32_t state,
                       Text *word) {
    if (is_keyword(self, state)) {
        const uint32_t id = intern(&keywords->words, text_slice(word));
        while (rules->count <= id) {
            PUSH(self->arena, rules, 0);
        }
        rules->items[id] = dfa_accepts(self->dfa, state);
    }
    for (uint32_t byte = 1; byte < BYTE_COUNT; byte++) {
        const uint32_t target = dfa_step(self->dfa, state, byte);
        if (target != NONE && self->leads_to_keyword[target] &&
            !(self->ignores_case && is_upper(byte)) &&
            interner_count(&keywords->words) <= MOST_WORDS) {
            text_add_byte(word, (char)byte);
            list_words(self, keywords, rules, target, word);
            text_set_size(word, word->size - 1);
        }
    }
}

static void list_all_words(const Folding *self, Keywords *keywords) {
    const Dfa *dfa = self->dfa;
    uint32_t *first_use = ids_unset(self->arena, dfa->state_count);
    Text word = {.arena = self->arena};
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        const uint32_t start = dfa->starts[i];
        if (start != NONE && first_use[start] != NONE) {
            keywords->rules[i] = keywords->rules[first_use[start]];
        } else if (start != NONE) {
            first_use[start] = i;
            list_words(self, keywords, &keywords->rules[i], start, &word);
        }
    }
}

static void relabel(const Folding *self, Keywords *keywords) {
    const Dfa *dfa = self->dfa;
    uint32_t *labels = arena_copy(self->arena, dfa->labels, dfa->state_count, sizeof *labels);
    IdVector *names = &keywords->name_rules;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (is_keyword(self, state)) {
            labels[state] = dfa->labels[self->loops[state]];
            PUSH(self->arena, names, dfa_accepts(dfa, self->loops[state]));
        }
    }
    names->count = ids_sort_distinct(names->items, names->count).count;
    Dfa *folded = arena_copy(self->arena, dfa, 1, sizeof *dfa);
    folded->labels = labels;
    keywords->dfa = folded;
}

const Keywords *keywords_of(Arena *arena, const Dfa *dfa) {
    const Folding exact = fold_all(arena, dfa, false);
    const Folding caseless = fold_all(arena, dfa, true);
    const Folding *self = caseless.keyword_states >= exact.keyword_states ? &caseless : &exact;
    Keywords *keywords = NEW(arena, Keywords);
    *keywords = (Keywords){.ignores_case = self->ignores_case,
                           .words = interner_make(arena),
                           .rules = NEW_ARRAY(arena, IdVector, dfa_start_count(dfa))};
    list_all_words(self, keywords);
    relabel(self, keywords);
    const uint32_t count = interner_count(&keywords->words);
    return count >= LEAST_WORDS && count <= MOST_WORDS ? keywords : NULL;
}
