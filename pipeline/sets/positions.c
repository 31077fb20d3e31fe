// To tell whether a rule matches, a thread is just the edge that it last read: a position, as in
// Glushkov's automaton. Most positions are followed by the next one or by themselves, so with a bit
// for each, a shift and a mask move 64 threads at once. The rest of what follows is a jump, which
// positions share: all the copies in .{0,200}x have one (Hyperscan's LimEx calls it an exception).
//
// In (a?){5000} every position is followed by all later ones. So a long closure stops at hubs,
// which are positions that read nothing, and the code stays linear in the NFA.
#include "pipeline/sets/positions.h"

#include "base/bits.h"
#include "base/failure.h"
#include "nfa/classes.h"

// A closure stops at hubs past this many states. A hub is slow, and a closure is work for each
// position.
enum { LONG_CLOSURE = 256 };

typedef struct {
    uint32_t kind;
    Assertion assertion;
    uint32_t word;
    uint64_t bits;
} Item;

typedef struct {
    uint64_t shifts;
    uint64_t loops;
    uint32_t masks[2]; // addresses
    uint32_t jumps;
} Record;

// An item, and the position that it follows; or NONE for a start.
typedef struct {
    uint32_t source;
    Item item;
} Exit;

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    bool is_anchored;
    Pool code;                 // the words inside a long repeat share their jumps and masks
    VECTOR(Record) records;    // by word
    VECTOR(NfaEdge) positions; // a hub has an empty move to its state
    uint32_t *of_edges;        // by edge that reads: its position
    uint32_t *of_states;       // by state: its hub, or NONE
    uint32_t *ways_in;         // by state
    uint32_t hub_count;
    VECTOR(Exit) exits;

    // One closure.
    Assertion *reached; // by state: under which assertion
    IdVector states;    // those that are reached
    VECTOR(NfaEdge) waiting;
    VECTOR(Item) items;
} Builder;

static void add_edges(Builder *self, IdVector *edges, uint32_t state) {
    const bool is_new = self->ways_in[state]++ == 0;
    for (uint32_t i = self->nfa->first_edge[state + 1];
         is_new && i-- > self->nfa->first_edge[state];) {
        PUSH(self->arena, edges, i);
    }
}

// Depth first, so that a chain has neighbouring bits.
static void number_positions(Builder *self) {
    const Nfa *nfa = self->nfa;
    IdVector edges = {0};
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        add_edges(self, &edges, nfa->starts.items[i]);
        while (edges.count > 0) {
            const uint32_t edge = POP(&edges);
            if (!is_empty_move(nfa->edges[edge].label)) {
                self->of_edges[edge] = self->positions.count;
                PUSH(self->arena, &self->positions, nfa->edges[edge]);
            }
            add_edges(self, &edges, nfa->edges[edge].target);
        }
    }
}

static void add_item(Builder *self, uint32_t kind, Assertion assertion, uint32_t position) {
    const Item item = {kind, assertion, position / WORD_BITS,
                       (uint64_t) !(kind & MDFA_IS_MATCH) << position % WORD_BITS};
    for (uint32_t i = self->items.count; !(kind & MDFA_IS_HUB) && i-- > 0;) {
        Item *other = &self->items.items[i];
        if (other->kind == kind && other->assertion == assertion && other->word == item.word) {
            other->bits |= item.bits;
            return;
        }
    }
    PUSH(self->arena, &self->items, item);
}

static bool stops_at_hub(Builder *self, uint32_t state) {
    if (self->of_states[state] == NONE && self->states.count > LONG_CLOSURE &&
        self->ways_in[state] > 1) {
        self->of_states[state] = self->positions.count;
        self->hub_count++;
        PUSH(self->arena, &self->positions, (NfaEdge){EPSILON, state});
    }
    return self->of_states[state] != NONE;
}

// Follows the empty moves that can be taken under that assertion.
static void reach(Builder *self, uint32_t state, Assertion assertion) {
    const Assertion fresh = assertion & ~self->reached[state];
    if (fresh != 0 && self->reached[state] == 0) {
        PUSH(self->arena, &self->states, state);
    }
    self->reached[state] |= fresh;
    FOR_EACH_EDGE (edge, self->nfa, state) {
        if (is_empty_move(edge->label) && (edge->label & fresh) != 0) {
            PUSH(self->arena, &self->waiting, (NfaEdge){edge->label & fresh, edge->target});
        }
    }
}

// Whether the latest record says that the second follows the first, which may be NONE.
static bool follows_by_mask(Builder *self, uint32_t source, uint32_t target) {
    const bool shifts = target == source + 1;
    if (source == NONE || (!shifts && target != source)) {
        return false;
    }
    bits_add(shifts ? &LAST(&self->records).shifts : &LAST(&self->records).loops,
             source % WORD_BITS);
    return true;
}

// Finds the items for what follows the states. `source` is the position that read into them.
static void find_items(Builder *self, Ids states, uint32_t source) {
    self->items.count = self->states.count = 0;
    for (uint32_t i = 0; i < states.count; i++) {
        reach(self, states.items[i], ALWAYS);
    }
    while (self->waiting.count > 0) {
        const NfaEdge move = POP(&self->waiting);
        if (stops_at_hub(self, move.target)) {
            add_item(self, MDFA_IS_HUB, move.label, self->of_states[move.target]);
        } else {
            reach(self, move.target, move.label);
        }
    }
    spend_steps(self->arena, self->states.count);
    for (uint32_t i = 0; i < self->states.count; i++) {
        const uint32_t state = self->states.items[i];
        const Assertion assertion = self->reached[state];
        self->reached[state] = 0;
        if (self->nfa->rules[state] != 0) {
            add_item(self, MDFA_IS_MATCH, assertion, 0);
        }
        FOR_EACH_EDGE (edge, self->nfa, state) {
            const uint32_t target = self->of_edges[edge - self->nfa->edges];
            if (target != NONE && !(assertion == ALWAYS && follows_by_mask(self, source, target))) {
                add_item(self, 0, assertion, target);
            }
        }
    }
}

static void add_operand(Builder *self, uint32_t value) {
    code_add(self->arena, &self->code.values, value, OPERAND_SIZE);
}

static void add_word(Arena *arena, IdVector *code, uint64_t word) {
    code_add(arena, code, (uint32_t)word, sizeof(uint32_t));
    code_add(arena, code, (uint32_t)(word >> 32), sizeof(uint32_t));
}

// An empty list has one item that never holds.
static void add_list(const Builder *self, IdVector *code) {
    for (uint32_t i = 0; i < MAX(self->items.count, 1); i++) {
        const Item item = self->items.count > 0 ? self->items.items[i] : (Item){0};
        const bool is_assertion = item.assertion != ALWAYS;
        PUSH(self->arena, code,
             item.kind | (is_assertion ? MDFA_IS_ASSERTION : 0) |
                 (i + 1 >= self->items.count ? MDFA_IS_LAST : 0));
        code_add(self->arena, code, item.word, OPERAND_SIZE);
        add_word(self->arena, code, item.bits);
        code_add(self->arena, code, item.assertion, is_assertion ? sizeof(Assertion) : 0);
    }
}

static void keep_exits(Builder *self, uint32_t source) {
    for (uint32_t i = 0; i < self->items.count; i++) {
        PUSH(self->arena, &self->exits, (Exit){source, self->items.items[i]});
    }
}

// Adds the record of the next word, and its jumps.
static void add_jumps(Builder *self) {
    Interner lists = interner_make(self->arena);
    uint64_t sharers[WORD_BITS] = {0};
    IdVector list = {0};
    const uint32_t first = self->records.count * WORD_BITS;
    PUSH(self->arena, &self->records, (Record){0});
    for (uint32_t bit = 0; bit < WORD_BITS && first + bit < self->positions.count; bit++) {
        const NfaEdge edge = self->positions.items[first + bit];
        const bool is_hub = is_empty_move(edge.label);
        find_items(self, (Ids){&edge.target, 1}, is_hub ? NONE : first + bit);
        if (is_hub || self->items.count > 0) {
            list.count = 0;
            add_list(self, &list);
            bits_add(&sharers[intern_ids(&lists, ids_of(&list))], bit);
        }
        if (!is_hub) {
            keep_exits(self, first + bit);
        }
    }
    IdVector jumps = {0};
    for (uint32_t id = 0; id < interner_count(&lists); id++) {
        const Ids bytes = interned_ids(&lists, id);
        add_word(self->arena, &jumps, sharers[id]);
        code_add(self->arena, &jumps, (uint32_t)sizeof *sharers + OPERAND_SIZE + bytes.count,
                 OPERAND_SIZE);
        for (uint32_t i = 0; i < bytes.count; i++) {
            PUSH(self->arena, &jumps, bytes.items[i]);
        }
    }
    LAST(&self->records).jumps = pool_share(self->arena, &self->code, ids_of(&jumps));
}

// Two for each word, as a row has them; and before those, whether a match can start.
static const uint64_t *masks_of(const Builder *self, uint32_t symbol) {
    uint64_t *starts = NEW_ARRAY(self->arena, uint64_t, 2 * (size_t)self->records.count + 1);
    uint64_t(*words)[2] = (uint64_t(*)[2])(starts + 1);
    for (uint32_t position = 0; position < self->positions.count; position++) {
        const NfaEdge *edge = &self->positions.items[position];
        if (is_empty_move(edge->label) || nfa_reads(self->nfa, edge, symbol)) {
            bits_add(&words[position / WORD_BITS][MDFA_TAKERS], position % WORD_BITS);
        }
    }
    for (uint32_t i = 0; i < self->exits.count; i++) {
        const Exit way = self->exits.items[i];
        if (way.item.kind == MDFA_IS_MATCH || (way.item.bits & words[way.item.word][MDFA_TAKERS])) {
            bits_add(way.source != NONE ? &words[way.source / WORD_BITS][MDFA_JUMPERS] : starts,
                     way.source % WORD_BITS);
        }
    }
    return starts;
}

// Adds the masks of each word, and returns the rows. `symbols` has one for each row.
static Ids add_masks(Builder *self, Ids symbols) {
    const size_t size = 2 * (size_t)self->records.count + 1;
    const uint64_t *masks[BYTE_COUNT];
    uint32_t *rows = NEW_ARRAY(self->arena, uint32_t, symbols.count * size);
    for (uint32_t row = 0; row < symbols.count; row++) {
        masks[row] = masks_of(self, symbols.items[row]);
        rows[row * size] = masks[row][0] != 0 && !self->is_anchored;
    }
    for (size_t column = 1; column < size; column++) {
        Interner known = interner_make(self->arena);
        IdVector bytes = {0};
        for (uint32_t row = 0; row < symbols.count; row++) {
            const uint64_t *mask = &masks[row][column];
            rows[row * size + column] = intern(&known, (Slice){(const char *)mask, sizeof *mask});
            if (interner_count(&known) > bytes.count / sizeof *mask) {
                add_word(self->arena, &bytes, *mask);
            }
        }
        self->records.items[(column - 1) / 2].masks[(column - 1) % 2] =
            pool_share(self->arena, &self->code, ids_of(&bytes));
    }
    return (Ids){rows, (uint32_t)(symbols.count * size)};
}

static void add_tables(Builder *self) {
    const Classes classes = classes_of_nfa(self->arena, self->nfa);
    uint32_t last = BYTE_COUNT - 1;
    while (last > 0 && classes.class_of[last - 1] == classes.class_of[last]) {
        last--;
    }
    const Ids rows = add_masks(self, (Ids){classes.least, classes.count});
    const uint32_t first_row = self->code.values.count + MDFA_AT_CLASSES + last + 1;
    code_set(self->code.values.items + MDFA_AT_STARTS, self->code.values.count, OPERAND_SIZE);
    add_operand(self, self->records.count);
    add_operand(self, first_row + rows.count);
    add_operand(self, first_row);
    PUSH(self->arena, &self->code.values, last);
    for (uint32_t i = 0; i <= last + rows.count; i++) {
        PUSH(self->arena, &self->code.values,
             i <= last ? classes.class_of[i] : rows.items[i - last - 1]);
    }
    for (uint32_t word = 0; word < self->records.count; word++) {
        const Record record = self->records.items[word];
        add_word(self->arena, &self->code.values, record.shifts);
        add_word(self->arena, &self->code.values, record.loops);
        add_operand(self, record.masks[MDFA_TAKERS]);
        add_operand(self, record.masks[MDFA_JUMPERS]);
        add_operand(self, record.jumps);
    }
}

static void add_starts(Builder *self) {
    for (uint32_t i = 0; i <= self->nfa->entry_count; i++) {
        add_operand(self, 0);
    }
    for (uint32_t entry = 0; entry < self->nfa->entry_count; entry++) {
        code_set(self->code.values.items + MDFA_AT_STARTS + (size_t)OPERAND_SIZE * (entry + 1),
                 self->code.values.count, OPERAND_SIZE);
        find_items(self, bucket(&self->nfa->starts, entry), NONE);
        add_list(self, &self->code.values);
        keep_exits(self, NONE);
    }
}

uint32_t simulation_assemble(Pools *pools, const Program *program, bool is_anchored) {
    Arena *scratch = arena_child(pools->arena);
    const Nfa *nfa = program->nfa;
    Builder self = {
        .arena = scratch,
        .nfa = nfa,
        .is_anchored = is_anchored,
        .code = {pools_begin_code(pools, scratch, program), interner_make(scratch), {0}},
        .of_edges = ids_unset(scratch, nfa_edge_count(nfa)),
        .of_states = ids_unset(scratch, nfa->state_count),
        .ways_in = NEW_ARRAY(scratch, uint32_t, nfa->state_count),
        .reached = NEW_ARRAY(scratch, Assertion, nfa->state_count)};
    self.code.values.items[0] = is_anchored;
    number_positions(&self);
    add_starts(&self);
    do {
        add_jumps(&self);
    } while (self.records.count < bits_width(self.positions.count));
    add_tables(&self);
    pools->thread_words = MAX(pools->thread_words, 2 * self.records.count);
    pools->thread_lists = MAX(pools->thread_lists, 2 * self.records.count + self.hub_count);
    const uint32_t place = pools_add_code(pools, ids_of(&self.code.values));
    arena_destroy(scratch);
    return place;
}
