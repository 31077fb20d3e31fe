#include "pipeline/sets/pools.h"

#include "base/failure.h"
#include "tagged/dfa/encode.h"

// A simulation holds as many tags at once as fit in this many registers.
enum { MAX_PIKE_REGISTERS = 1 << 12 };

static Pool pool_make(Arena *arena) {
    return (Pool){.runs = interner_make(arena)};
}

Pools pools_make(Arena *arena, bool has_characters) {
    return (Pools){.arena = arena,
                   .has_characters = has_characters,
                   .numbers = pool_make(arena),
                   .shorts = pool_make(arena),
                   .bytes = pool_make(arena),
                   .sets = pool_make(arena),
                   .class_maps = interner_make(arena),
                   .slot_count = 2};
}

static uint32_t append(Arena *arena, Pool *pool, Ids values) {
    for (uint32_t i = 0; i < values.count; i++) {
        PUSH(arena, &pool->values, values.items[i]);
    }
    return pool->values.count - values.count;
}

uint32_t pool_share(Arena *arena, Pool *pool, Ids values) {
    const uint32_t run = intern_ids(&pool->runs, values);
    if (run == pool->places.count) {
        const uint32_t place = append(arena, pool, values);
        PUSH(arena, &pool->places, place);
    }
    return pool->places.items[run];
}

uint32_t pools_add_set(Pools *self, const ByteSet *set) {
    uint32_t bytes[BYTE_COUNT / 8];
    for (uint32_t i = 0; i < COUNT_OF(bytes); i++) {
        bytes[i] = set->words[i / 8] >> i % 8 * 8 & UINT8_MAX;
    }
    return pool_share(self->arena, &self->sets, (Ids){bytes, COUNT_OF(bytes)});
}

uint32_t pools_set_number(Pools *self, const ByteSet *set) {
    return pools_add_set(self, set) / (BYTE_COUNT / 8);
}

uint32_t pools_add_numbers(Pools *self, Ids numbers) {
    return pool_share(self->arena, &self->numbers, numbers);
}

uint32_t pools_add_bounds(Pools *self, const Bounds *bounds) {
    IdVector record = {0};
    PUSH(self->arena, &record, bounds->count);
    for (uint32_t i = 0; i < bounds->count; i++) {
        const uint32_t bytes = pools_add_set(self, &bounds->items[i].bytes);
        PUSH(self->arena, &record, bounds->items[i].size);
        PUSH(self->arena, &record, bytes);
        PUSH(self->arena, &record, bounds->items[i].run);
    }
    return bounds->count > 0 ? pools_add_numbers(self, ids_of(&record)) : NONE;
}

static uint32_t add_contexts(Pools *self, const Contexts *contexts) {
    if (!contexts) {
        return NONE;
    }
    const uint32_t record[] = {contexts->automaton.count, contexts->automaton.window,
                               (uint32_t)contexts->automaton.class_count,
                               pool_share(self->arena, &self->bytes, contexts->classes),
                               pool_share(self->arena, &self->shorts, contexts->next)};
    return pool_share(self->arena, &self->numbers, (Ids){record, COUNT_OF(record)});
}

// The record of a tagged DFA gets its classes only in the end.
static uint32_t add_record(Pools *self, uint32_t record[MDFA_DFA_FIELDS], const Program *program,
                           const uint32_t *class_of, uint32_t class_count) {
    uint32_t map[BYTE_COUNT + 1];
    for (uint32_t symbol = 0; symbol <= BYTE_COUNT; symbol++) {
        map[symbol] = symbol < BYTE_COUNT ? class_of[symbol] : class_count;
    }
    record[MDFA_DFA_CONTEXTS] = add_contexts(self, program->contexts);
    record[MDFA_DFA_ORIGIN_ENTRY] = program->tables.origin_entry;
    const uint32_t place = append(self->arena, &self->numbers, (Ids){record, MDFA_DFA_FIELDS});
    PUSH(self->arena, &self->owners, place);
    PUSH(self->arena, &self->owners, intern_ids(&self->class_maps, (Ids){map, COUNT_OF(map)}));
    return place;
}

void code_set(uint32_t *bytes, uint32_t value, uint32_t size) {
    for (uint32_t i = 0; i < size; i++) {
        bytes[i] = value >> 8 * i & UINT8_MAX;
    }
}

void code_add(Arena *arena, IdVector *code, uint32_t value, uint32_t size) {
    RESERVE(arena, code, size);
    code_set(code->items + code->count, value, size);
    code->count += size;
}

IdVector pools_begin_code(Pools *self, Arena *arena, const Program *program) {
    IdVector code = {0};
    code_add(arena, &code, MDFA_STOP, 1);
    code_add(arena, &code, add_contexts(self, program ? program->contexts : NULL),
             sizeof(uint32_t));
    code_add(arena, &code, program ? program->tables.origin_entry : 0, OPERAND_SIZE);
    return code;
}

uint32_t pools_add_code(Pools *self, Ids code) {
    if (code.count >> 8 * OPERAND_SIZE != 0) {
        fail(self->arena, PROBLEM_BUDGET,
             "the automaton of one rule takes over 16 MB; smaller repeat counts would help");
    }
    return append(self->arena, &self->bytes, code);
}

static bool fits_shorts(Ids values) {
    bool fits = true;
    for (uint32_t i = 0; i < values.count; i++) {
        fits = fits && values.items[i] <= UINT16_MAX;
    }
    return fits;
}

uint32_t pools_add_tagged_dfa(Pools *self, const Tdfa *tdfa, const Program *program) {
    Arena *scratch = arena_child(self->arena);
    const EncodedTdfa encoded = tdfa_encode(scratch, tdfa);
    uint32_t record[MDFA_DFA_FIELDS] = {[MDFA_DFA_STATES] = tdfa->state_count};
    const bool fits = fits_shorts(encoded.cells) && fits_shorts(encoded.code) &&
                      fits_shorts(encoded.starts) && tdfa->class_count < BYTE_COUNT;
    if (fits) {
        record[MDFA_DFA_CELLS] = pool_share(self->arena, &self->shorts, encoded.cells);
        record[MDFA_DFA_STARTS] = pool_share(self->arena, &self->shorts, encoded.starts);
        record[MDFA_DFA_CODE] = pool_share(self->arena, &self->shorts, encoded.code);
        self->registers = MAX(self->registers, encoded.register_count);
    }
    arena_destroy(scratch);
    return fits ? add_record(self, record, program, tdfa->class_of, tdfa->class_count) : NONE;
}

static void add_packed(Arena *arena, IdVector *bytes, Ids values) {
    for (uint32_t i = 0; i < values.count; i++) {
        uint32_t rest = is_empty_move(values.items[i]) ? (values.items[i] ^ EPSILON) << 1 | 1
                                                       : values.items[i] << 1;
        for (; rest > INT8_MAX; rest >>= 7) {
            PUSH(arena, bytes, (rest & INT8_MAX) | 0x80);
        }
        PUSH(arena, bytes, rest);
    }
}

// With the labels of the pool of sets.
static Ids shared_edges(Arena *arena, Pools *self, const Program *program) {
    const uint32_t size = BYTE_COUNT / 8;
    const uint32_t count = nfa_edge_count(program->nfa);
    NfaEdge *edges = arena_copy(arena, program->nfa->edges, count, sizeof *edges);
    for (NfaEdge *edge = edges; edge < edges + count; edge++) {
        if (!is_empty_move(edge->label)) {
            edge->label =
                pool_share(self->arena, &self->sets,
                           (Ids){program->sets.items + (size_t)size * edge->label, size}) /
                size;
        }
    }
    return (Ids){(const uint32_t *)edges, 2 * count};
}

// In the order that mdfa_set_prepare reads.
uint32_t pools_add_program(Pools *self, const Program *program) {
    Arena *scratch = arena_child(self->arena);
    const mdfa_program *tables = &program->tables;
    const Nfa *nfa = program->nfa;
    const size_t window =
        MIN(tables->tag_count - FIRST_GROUP_TAG,
            MAX(MAX_PIKE_REGISTERS / MDFA_PIKE_REGISTERS(tables->thread_count, 1), 2));
    uint32_t counts[] = {0,
                         nfa->state_count,
                         (uint32_t)tables->thread_count,
                         (uint32_t)tables->stack_size,
                         program->tags.count,
                         program->tags.slot_count,
                         tables->origin_entry,
                         add_contexts(self, program->contexts) + 1,
                         nfa->entry_count,
                         tables->first_start[nfa->entry_count],
                         (uint32_t)window};
    const Ids arrays[] = {{counts, COUNT_OF(counts)},
                          {tables->marks, nfa->state_count},
                          {tables->first_edge, nfa->state_count + 1},
                          shared_edges(scratch, self, program),
                          {tables->first_start, nfa->entry_count + 1},
                          {tables->starts, tables->first_start[nfa->entry_count]},
                          {tables->slots, 2 * program->tags.slot_count}};
    for (size_t i = 0; i < COUNT_OF(arrays); i++) {
        counts[0] += arrays[i].count;
    }
    IdVector bytes = {0};
    for (size_t i = 0; i < COUNT_OF(arrays); i++) {
        add_packed(scratch, &bytes, arrays[i]);
    }
    self->pike_numbers = MAX(self->pike_numbers, counts[0] + MDFA_PIKE_NUMBERS(tables->state_count,
                                                                               tables->thread_count,
                                                                               tables->stack_size));
    self->pike_registers = MAX(self->pike_registers,
                               MDFA_PIKE_REGISTERS(tables->thread_count, FIRST_GROUP_TAG + window));
    const uint32_t place = pool_share(self->arena, &self->bytes, ids_of(&bytes));
    arena_destroy(scratch);
    return place;
}

void pools_finish(Pools *self) {
    uint32_t *classes = NEW_ARRAY(self->arena, uint32_t, BYTE_COUNT);
    uint32_t count = 1;
    for (uint32_t id = 0; id < interner_count(&self->class_maps); id++) {
        const Ids map = interned_ids(&self->class_maps, id);
        uint32_t own[BYTE_COUNT];   // by class: what this map says of its first symbol
        uint32_t twins[BYTE_COUNT]; // by class: the next that this map split from it, or NONE
        for (uint32_t class_id = 0; class_id < BYTE_COUNT; class_id++) {
            own[class_id] = twins[class_id] = NONE;
        }
        for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
            uint32_t *class_id = &classes[symbol];
            while (own[*class_id] != NONE && own[*class_id] != map.items[symbol]) {
                twins[*class_id] = twins[*class_id] != NONE ? twins[*class_id] : count++;
                *class_id = twins[*class_id];
            }
            own[*class_id] = map.items[symbol];
        }
    }
    self->classes = (Ids){classes, BYTE_COUNT};
    for (uint32_t i = 0; i < self->owners.count; i += 2) {
        const Ids map = interned_ids(&self->class_maps, self->owners.items[i + 1]);
        uint32_t narrow[BYTE_COUNT + 1] = {map.items[BYTE_COUNT]};
        for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
            narrow[1 + classes[symbol]] = map.items[symbol];
        }
        self->numbers.values.items[self->owners.items[i] + MDFA_DFA_CLASSES] =
            pool_share(self->arena, &self->bytes, (Ids){narrow, count + 1});
    }
    append(self->arena, &self->bytes,
           (Ids){(uint32_t[sizeof(uint64_t)]){0}, sizeof(uint64_t)}); // code is read by words
}
