// A table has a cell for each state and class, and most states of a real list have one way on. So a
// state is a few instructions, and a chain of states that each take one byte is a string: a byte
// for a state, and eight states a step. The states that are expected to read much get
// rows of a table, which has no branch to mispredict.
#include "pipeline/sets/assembly.h"

#include "base/failure.h"
#include "dfa/shape.h"
#include "pipeline/sets/branches.h"
#include "pipeline/sets/costs.h"
#include "pipeline/sets/heads.h"

// From this many tests on, one switch is quicker, and not much larger.
enum { MIN_SWITCH = 4 };

// An address that is not known yet: of a state, or of its tests, past what it reports.
typedef struct {
    uint32_t place;
    uint32_t state;
    bool of_tests;
} Patch;

typedef struct {
    Arena *arena;
    Pools *pools;
    const Detector *detector;
    Use use;
    Tests tests;
    uint32_t *rows;  // by state: its row, or NONE
    IdVector tabled; // by row: its state
    uint32_t idle_rows;
    uint32_t table;         // its address
    bool *is_idle;          // by state
    uint32_t *mentions;     // likewise: how many addresses would lead to it
    uint32_t *addresses[2]; // likewise, as a patch has them; NONE until it is written
    IdVector code;
    VECTOR(Patch) patches;
} Assembler;

static void add_byte(Assembler *self, uint32_t byte) {
    PUSH(self->arena, &self->code, byte);
}

static void add_address(Assembler *self, uint32_t state, bool of_tests) {
    if (state != NONE) {
        PUSH(self->arena, &self->patches, (Patch){self->code.count, state, of_tests});
    }
    code_add(self->arena, &self->code, 0, OPERAND_SIZE);
}

static void add_set(Assembler *self, const ByteSet *set) {
    code_add(self->arena, &self->code, pools_set_number(self->pools, set), OPERAND_SIZE);
}

static const Test *tests_of(const Assembler *self, uint32_t state) {
    return self->tests.tests.items + self->tests.states[state].first_test;
}

// The byte that stands for the set in a string of that kind, or NONE.
static uint32_t byte_for(const Assembler *self, const ByteSet *set, uint32_t kind) {
    const uint32_t size = byte_set_size(set);
    uint32_t word = COUNT_OF(set->words) - 1;
    while (word > 0 && set->words[word] == 0) {
        word--;
    }
    const uint32_t low = word * WORD_BITS + bits_lowest(set->words[word]);
    if (size == 2 && kind == MDFA_FOLDED && low >= 'A' && low <= 'Z' &&
        byte_set_has(set, low | 0x20)) {
        return low | 0x20;
    }
    const bool is_plain = size == 1 && (low <= INT8_MAX || !self->pools->has_characters);
    return is_plain && (kind == MDFA_STRING || (kind == MDFA_FOLDED && !(low & 0x40))) ? low : NONE;
}

// Whether the state is nothing but a link in a chain whose others have that base.
static bool is_link(const Assembler *self, uint32_t state, uint32_t base) {
    const StateTests *own = state != NONE ? &self->tests.states[state] : NULL;
    return own && own->test_count == 1 && !own->loops && own->base == base &&
           self->mentions[state] == 1 && bucket(&self->detector->reports, state).count == 0;
}

// How many tests, from this one on, an instruction of that kind can stand for.
static uint32_t chain_size(const Assembler *self, const Test *first, uint32_t base, uint32_t kind) {
    uint32_t size = 0;
    for (const Test *test = first; test && size < UINT8_MAX; size++) {
        if (kind == MDFA_REPEAT ? !byte_sets_equal(&test->symbols, &first->symbols)
                                : byte_for(self, &test->symbols, kind) == NONE) {
            break;
        }
        test = is_link(self, test->target, base) ? tests_of(self, test->target) : NULL;
    }
    return size;
}

// Returns the state that comes after it.
static uint32_t add_chain(Assembler *self, const Test *test, uint32_t base) {
    static const uint32_t kinds[] = {MDFA_STRING, MDFA_FOLDED, MDFA_REPEAT};
    uint32_t kind = MDFA_STRING;
    uint32_t size = 0;
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const uint32_t own = chain_size(self, test, base, kinds[i]);
        kind = own > size ? kinds[i] : kind;
        size = MAX(size, own);
    }
    add_byte(self, kind);
    add_address(self, base, true);
    add_byte(self, size);
    if (kind == MDFA_REPEAT) {
        add_set(self, &test->symbols);
    }
    for (uint32_t i = 0; i < size; i++) {
        test = i > 0 ? tests_of(self, test->target) : test;
        if (kind != MDFA_REPEAT) {
            add_byte(self, byte_for(self, &test->symbols, kind));
        }
    }
    return test->target;
}

static void add_switch(Assembler *self, const Test *tests, uint32_t count, uint32_t base) {
    uint32_t choices[BYTE_COUNT] = {0};
    Range span = {BYTE_COUNT, 0};
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        for (uint32_t i = 0; i < count; i++) {
            choices[symbol] = byte_set_has(&tests[i].symbols, symbol) ? i + 1 : choices[symbol];
        }
        span = choices[symbol] != 0 ? (Range){MIN(span.low, symbol), symbol} : span;
    }
    add_byte(self, MDFA_SWITCH);
    add_byte(self, span.low);
    add_byte(self, span.high - span.low);
    for (uint32_t symbol = span.low; symbol <= span.high; symbol++) {
        add_byte(self, choices[symbol]);
    }
    add_address(self, base, true);
    for (uint32_t i = 0; i < count; i++) {
        add_address(self, tests[i].target, false);
    }
}

static void add_jump(Assembler *self, uint32_t state, bool of_tests) {
    add_byte(self, state != NONE ? MDFA_JUMP : MDFA_STOP);
    if (state != NONE) {
        add_address(self, state, of_tests);
    }
}

// Returns the state that is to follow at once, or NONE. A loop would take a state past the places
// where it has something to report, or is idle.
static uint32_t add_tests(Assembler *self, uint32_t state) {
    const StateTests own = self->tests.states[state];
    const Test *test = tests_of(self, state);
    const Test *const end = test + own.test_count;
    if (own.loops && self->addresses[0][state] == self->addresses[1][state]) {
        add_byte(self, MDFA_LOOP);
        add_set(self, &test++->symbols);
    }
    while (test < end) {
        if (end - test >= MIN_SWITCH && end - test <= UINT8_MAX) {
            add_switch(self, test, (uint32_t)(end - test), own.base);
            return NONE;
        }
        if (test + 1 == end) {
            const uint32_t next = add_chain(self, test, own.base);
            if (next != NONE && self->addresses[0][next] == NONE) {
                return next;
            }
            add_jump(self, next, false);
            return NONE;
        }
        add_byte(self, MDFA_BRANCH);
        add_set(self, &test->symbols);
        add_address(self, test++->target, false);
    }
    add_jump(self, own.base, true);
    return NONE;
}

// Likewise.
static uint32_t add_state(Assembler *self, uint32_t state) {
    const Ids reports = bucket(&self->detector->reports, state);
    self->addresses[0][state] = self->code.count;
    for (uint32_t i = 0; i < reports.count; i++) {
        add_byte(self, MDFA_REPORT);
        add_byte(self, report_sides(reports.items[i]));
        code_add(self->arena, &self->code, report_rule(reports.items[i]), OPERAND_SIZE);
    }
    if (self->is_idle[state]) {
        const ByteSet skipped =
            reports.count == 0 ? dfa_loop_bytes(&self->detector->dfa, state) : (ByteSet){0};
        add_byte(self, MDFA_IDLE);
        add_set(self, &skipped);
    }
    self->addresses[1][state] = self->code.count;
    if (self->rows[state] == NONE) {
        return add_tests(self, state);
    }
    add_byte(self, MDFA_TABLE);
    code_add(self->arena, &self->code, self->table, OPERAND_SIZE);
    code_add(self->arena, &self->code, self->rows[state], OPERAND_SIZE);
    return NONE;
}

static bool reports_inside(const Detector *detector, uint32_t state) {
    const Ids reports = bucket(&detector->reports, state);
    unsigned sides = 0;
    for (uint32_t i = 0; i < reports.count; i++) {
        sides |= report_sides(reports.items[i]);
    }
    return (sides & ~SIDE_BIT(SIDE_EDGE)) != 0;
}

// A row must save more than its bytes cost, and the first must also pay for the columns. Rows and
// exits are numbered in 16 bits.
static const bool *choose_rows(Assembler *self) {
    const Dfa *dfa = &self->detector->dfa;
    const double *visits =
        expected_visits(self->arena, self->detector, self->use.in_loops / self->use.reading);
    bool *is_tabled = NEW_ARRAY(self->arena, bool, dfa->state_count);
    double saved = -MDFA_AT_CELLS * TABLE_BYTE_CYCLES;
    for (uint32_t state = 0, count = 0; state < dfa->state_count; state++) {
        const double untabled = dfa_degree(dfa, state) > 1 ? UNTABLED_CYCLES : STRING_CYCLES;
        const double own =
            self->use.reading * visits[state] * untabled - 2 * dfa->class_count * TABLE_BYTE_CYCLES;
        is_tabled[state] =
            own > 0 && !reports_inside(self->detector, state) &&
            count + MIN(dfa->state_count, (count + 1) * dfa->class_count) < UINT16_MAX;
        count += is_tabled[state];
        saved += is_tabled[state] ? own : 0;
    }
    for (int is_idle = 1; is_idle >= 0; is_idle--) {
        self->idle_rows = self->tabled.count;
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            is_tabled[state] = is_tabled[state] && saved > 0;
            if (is_tabled[state] && self->is_idle[state] == is_idle) {
                self->rows[state] = self->tabled.count;
                PUSH(self->arena, &self->tabled, state);
            }
        }
    }
    return is_tabled;
}

static void add_table(Assembler *self) {
    const Dfa *dfa = &self->detector->dfa;
    const uint32_t height = self->tabled.count;
    Interner exits = interner_make(self->arena);
    self->table = self->code.count;
    code_add(self->arena, &self->code, height, OPERAND_SIZE);
    code_add(self->arena, &self->code, self->idle_rows, OPERAND_SIZE);
    code_add(self->arena, &self->code, self->table + MDFA_AT_CELLS + 2 * height * dfa->class_count,
             OPERAND_SIZE);
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        add_byte(self, dfa->class_of[symbol]);
    }
    for (uint32_t i = 0; i < height * dfa->class_count; i++) {
        const uint32_t target = dfa_follow(dfa, self->tabled.items[i % height], i / height);
        const bool stays = target != NONE && self->rows[target] != NONE;
        code_add(self->arena, &self->code,
                 stays ? self->rows[target] : height + intern_ids(&exits, (Ids){&target, 1}), 2);
    }
    for (uint32_t row = 0; row < height; row++) {
        const uint32_t state = self->tabled.items[row];
        add_address(self, bucket(&self->detector->reports, state).count > 0 ? state : NONE, false);
    }
    for (uint32_t i = 0; i < interner_count(&exits); i++) {
        add_address(self, interned_ids(&exits, i).items[0], false);
    }
}

// The addresses so far count, and those that the tests will have.
static void count_mentions(Assembler *self) {
    for (uint32_t i = 0; i < self->patches.count; i++) {
        self->mentions[self->patches.items[i].state] += 2;
    }
    for (uint32_t i = 0; i < self->tests.tests.count; i++) {
        if (self->tests.tests.items[i].target != NONE) {
            self->mentions[self->tests.tests.items[i].target]++;
        }
    }
    for (uint32_t state = 0; state < self->detector->dfa.state_count; state++) {
        if (self->tests.states[state].base != NONE) {
            self->mentions[self->tests.states[state].base] += 2;
        }
    }
}

Ids detector_assemble(Arena *arena, Pools *pools, const Detector *detector, const Program *program,
                      Use use) {
    Arena *scratch = arena_child(arena);
    const Dfa *dfa = &detector->dfa;
    Assembler self = {
        .arena = scratch,
        .pools = pools,
        .detector = detector,
        .use = use,
        .rows = ids_unset(scratch, dfa->state_count),
        .is_idle = NEW_ARRAY(scratch, bool, dfa->state_count),
        .mentions = NEW_ARRAY(scratch, uint32_t, dfa->state_count),
        .addresses = {ids_unset(scratch, dfa->state_count), ids_unset(scratch, dfa->state_count)},
        .code = pools_begin_code(pools, scratch, program)};
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        add_address(&self, dfa->starts[i], false);
        if (dfa->starts[i] != NONE) {
            self.is_idle[dfa->starts[i]] = detector->is_ever_idle;
        }
    }
    self.tests = tests_of_detector(scratch, detector, choose_rows(&self));
    if (self.tabled.count > 0) {
        add_table(&self);
    }
    count_mentions(&self);
    for (uint32_t i = 0; i < self.patches.count; i++) {
        const Patch patch = self.patches.items[i];
        for (uint32_t state = patch.state; state != NONE && self.addresses[0][state] == NONE;) {
            state = add_state(&self, state);
        }
        code_set(self.code.items + patch.place, self.addresses[patch.of_tests][patch.state],
                 OPERAND_SIZE);
    }
    const Ids code = {arena_copy(arena, self.code.items, self.code.count, sizeof(uint32_t)),
                      self.code.count};
    arena_destroy(scratch);
    return code;
}
