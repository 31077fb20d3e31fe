#include "codegen/bytecode/bytecode.h"

#include "base/failure.h"
#include "codegen/bytecode/byte_tests.h"

#include <string.h>

enum { HEAD = 0x80, MORE = 0x40, JUMPS = 0x20, WIDE = 31, MAX_ADDRESS = INT16_MAX };

// What each takes in the interpreter, in bytes on a Cortex-M0.
enum {
    INTERPRETER_COST = 80,
    LITERALS_COST = 10,
    DEFERS_COST = 12,
    FOLDS_COST = 10,
    WIDE_COST = 10
};

// A state may go on with the tests of one of its targets, or of a state this near it.
enum { NEAR = 6, MAX_DEFERRALS = 3 };

typedef struct {
    ByteTests tests;
    uint32_t base;     // the state whose tests follow these, or NONE
    uint32_t follower; // the state that lies next: the base, or the last test's target; or NONE
    uint32_t leader;   // the reverse
} Plan;

typedef struct {
    Arena *arena;
    const Machine *machine;
    Bytecode *code;
    Plan *plans;
    uint32_t *action_addresses;
    bool fits;
} Assembler;

static uint32_t stored_verdict(const Assembler *self, uint32_t state) {
    return state == NONE || self->code->only_accepting != NONE ? 0 : self->machine->verdicts[state];
}

static bool can_be_literal(const Assembler *self, uint32_t state, uint32_t base, ByteTest test) {
    return self->code->features.has_literals && base == self->code->features.usual &&
           test.count == 1 && test.low < HEAD && test.target != state;
}

static bool can_defer(const Assembler *self, uint32_t state, uint32_t base) {
    for (uint32_t depth = 0; base != NONE; base = self->plans[base].base) {
        if (base == state || ++depth > MAX_DEFERRALS) {
            return false;
        }
    }
    return true;
}

static void try_base(Assembler *self, uint32_t state, uint32_t base, uint32_t *least) {
    const Machine *machine = self->machine;
    if (base != NONE && (base >= machine->state_count || !can_defer(self, state, base))) {
        return;
    }
    const ByteTests tests =
        tests_for_row(self->arena, machine_row(machine, state),
                      base != NONE ? machine_row(machine, base) : NULL, self->code->features.folds);
    const bool is_literal = tests.count > 0 && can_be_literal(self, state, base, LAST(&tests));
    const uint32_t cost = 3 * tests.count + (is_literal        ? 0
                                             : base == NONE    ? 2
                                             : tests.count > 0 ? 5
                                                               : 3);
    spend_steps(self->arena, BYTE_COUNT);
    if (cost < *least) {
        *least = cost;
        self->plans[state].tests = tests;
        self->plans[state].base = base;
    }
}

// A state with no edge must look like none, which is how a scanner knows not to wait.
static void choose_tests(Assembler *self, uint32_t state) {
    uint32_t least = NONE;
    try_base(self, state, NONE, &least);
    const ByteTests own = self->plans[state].tests;
    if (!self->code->features.defers || own.count == 0 || state == self->code->features.usual) {
        return;
    }
    try_base(self, state, self->code->features.usual, &least);
    for (uint32_t i = 0; i < own.count; i++) {
        try_base(self, state, own.items[i].target, &least);
    }
    for (uint32_t base = MAX(state, NEAR) - NEAR; own.count > 2 && base < state + NEAR; base++) {
        try_base(self, state, base, &least);
    }
}

static bool lead(Assembler *self, uint32_t state, uint32_t follower) {
    if (follower >= self->machine->state_count || self->plans[follower].leader != NONE) {
        return false;
    }
    for (uint32_t before = state; before != NONE; before = self->plans[before].leader) {
        if (before == follower) {
            return false;
        }
    }
    self->plans[follower].leader = state;
    self->plans[state].follower = follower;
    return true;
}

// A test can go last if no later one overlaps it. A literal saves most.
static void choose_follower(Assembler *self, uint32_t state) {
    Plan *plan = &self->plans[state];
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = plan->tests.count; i-- > 0;) {
            const ByteTest test = plan->tests.items[i];
            bool can_move =
                pass == 0 ? can_be_literal(self, state, plan->base, test) : plan->base == NONE;
            for (const ByteTest *later = plan->tests.items + i + 1;
                 later < plan->tests.items + plan->tests.count; later++) {
                can_move = can_move && (later->low >= test.low + test.count ||
                                        test.low >= later->low + later->count);
            }
            if (can_move && test.target != plan->base && lead(self, state, test.target)) {
                for (; i + 1 < plan->tests.count; i++) {
                    plan->tests.items[i] = plan->tests.items[i + 1];
                }
                LAST(&plan->tests) = test;
                return;
            }
        }
    }
    if (plan->base != NONE) {
        lead(self, state, plan->base);
    }
}

static void put(Assembler *self, uint32_t byte, bool is_character) {
    self->fits = self->fits && byte <= UINT8_MAX;
    if (self->code->bytes.count <= MAX_ADDRESS) {
        self->code->is_character[self->code->bytes.count] = is_character;
    }
    PUSH(self->arena, &self->code->bytes, byte);
}

static void put_target(Assembler *self, uint32_t target) {
    const uint32_t count = self->machine->state_count;
    const uint32_t address = target != NONE && target >= count
                                 ? self->action_addresses[target - count]
                                 : address_of(self->code, target);
    if (self->code->address_size > 1) {
        put(self, address >> 8, false);
    }
    put(self, address & UINT8_MAX, false);
}

static void put_test(Assembler *self, ByteTest test, bool has_more, bool jumps) {
    put(self, HEAD | (has_more ? MORE : 0) | (jumps ? JUMPS : 0) | MIN(test.count, WIDE), false);
    put(self, test.low, test.count > 0);
    self->code->has_short_tests |= has_more && !jumps;
    if (test.count >= WIDE) {
        self->code->has_wide_counts = true;
        put(self, test.count - 1, false);
    }
    if (jumps) {
        put_target(self, test.target);
    }
}

static void put_state(Assembler *self, uint32_t state) {
    const Plan *plan = &self->plans[state];
    const uint32_t count = plan->tests.count;
    const bool leads_by_test = plan->follower != NONE && plan->follower != plan->base;
    const bool ends_in_literal =
        leads_by_test && can_be_literal(self, state, plan->base, LAST(&plan->tests));
    const bool jumps_to_base =
        plan->base != NONE && plan->follower != plan->base && !ends_in_literal;
    uint32_t verdict = stored_verdict(self, state);
    const bool is_implied =
        count > 0 &&
        verdict == (ends_in_literal && count == 1 ? stored_verdict(self, plan->base) : 0);
    if (self->machine->is_tagged && verdict != 0) {
        verdict = self->action_addresses[verdict - 1] - self->code->actions + 1;
    }
    self->code->addresses[state] = self->code->bytes.count;
    if (!is_implied) {
        const bool jumps = count == 0 && jumps_to_base;
        put_test(self, (ByteTest){verdict, 0, plan->base},
                 !jumps && (count > 0 || plan->base != NONE), jumps);
    }
    for (uint32_t i = 0; i + ends_in_literal < count; i++) {
        put_test(self, plan->tests.items[i], i + 1 < count || plan->base != NONE,
                 i + 1 < count || !leads_by_test);
    }
    if (ends_in_literal) {
        put(self, LAST(&plan->tests).low, true);
    } else if (jumps_to_base && count > 0) {
        put_test(self, (ByteTest){0, 0, plan->base}, false, true);
    }
}

// The addresses that it writes are those of the pass before.
static void assemble(Assembler *self) {
    const Machine *machine = self->machine;
    Bytecode *code = self->code;
    self->fits = true;
    code->bytes.count = 0;
    put_test(self, (ByteTest){0, 0, NONE}, false, false);
    for (uint32_t i = 0; i < code->order.count; i++) {
        put_state(self, code->order.items[i]);
    }
    code->starts = code->bytes.count;
    for (uint32_t i = 0; machine->starts.count > 1 && i < machine->starts.count; i++) {
        put_target(self, machine->starts.items[i]);
    }
    code->by_side = code->bytes.count;
    for (uint32_t i = 0; i < machine->by_side.count; i++) {
        put(self, machine->by_side.items[i], false);
    }
    code->give_backs = code->bytes.count;
    for (uint32_t i = 0; i < machine->give_backs.count; i++) {
        put(self, machine->give_backs.items[i], false);
    }
    code->actions = code->bytes.count;
    for (uint32_t i = 0; i < machine->actions.count; i++) {
        self->action_addresses[i] = code->bytes.count;
        put_target(self, machine->actions.items[i].target);
        for (uint32_t j = 0; j < machine->actions.items[i].bytes.count; j++) {
            put(self, machine->actions.items[i].bytes.items[j], false);
        }
    }
}

static uint32_t only_accepting(const Machine *machine) {
    uint32_t sum = machine->is_tagged || machine->by_side.count > 0 ? 2 : 0;
    uint32_t found = NONE;
    for (uint32_t state = 0; state < machine->state_count; state++) {
        sum += machine->verdicts[state];
        found = machine->verdicts[state] != 0 ? state : found;
    }
    return sum == 1 ? found : NONE;
}

static const Bytecode *bytecode_with(Arena *arena, const Machine *machine, Features features) {
    const uint32_t count = machine->state_count;
    Bytecode *code = NEW(arena, Bytecode);
    *code = (Bytecode){.machine = machine,
                       .features = features,
                       .is_character = NEW_ARRAY(arena, bool, MAX_ADDRESS + 1),
                       .addresses = NEW_ARRAY(arena, uint32_t, count),
                       .address_size = 1,
                       .only_accepting = only_accepting(machine)};
    Assembler self = {arena,
                      machine,
                      code,
                      NEW_ARRAY(arena, Plan, count),
                      NEW_ARRAY(arena, uint32_t, machine->actions.count),
                      true};
    for (uint32_t state = 0; state < count; state++) {
        self.plans[state] = (Plan){.base = NONE, .follower = NONE, .leader = NONE};
    }
    for (uint32_t state = count; state-- > 0;) {
        choose_tests(&self, state);
    }
    for (uint32_t state = 0; state < count; state++) {
        choose_follower(&self, state);
    }
    for (uint32_t first = 0; first < count; first++) {
        for (uint32_t state = first; self.plans[first].leader == NONE && state != NONE;
             state = self.plans[state].follower) {
            PUSH(arena, &code->order, state);
        }
    }
    assemble(&self);
    code->address_size = code->bytes.count > BYTE_COUNT ? 2 : 1;
    assemble(&self);
    assemble(&self);
    code->cost = code->bytes.count + INTERPRETER_COST + LITERALS_COST * features.has_literals +
                 DEFERS_COST * features.defers + FOLDS_COST * features.folds +
                 WIDE_COST * code->has_wide_counts;
    return self.fits && code->bytes.count <= MAX_ADDRESS ? code : NULL;
}

static bool ignores_case(const Machine *machine) {
    bool ignores = true;
    for (uint32_t state = 0; state < machine->state_count; state++) {
        ignores = ignores && memcmp(machine_row(machine, state) + 'A',
                                    machine_row(machine, state) + 'a', 26 * sizeof(uint32_t)) == 0;
    }
    return ignores;
}

// Such as the state inside a name, which those inside keywords are much like.
static uint32_t most_common_target(Arena *arena, const Machine *machine) {
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, machine->state_count);
    uint32_t most = NONE;
    for (uint32_t i = 0; i < machine->state_count * BYTE_COUNT; i++) {
        const uint32_t target = machine->targets[i];
        if (target < machine->state_count && i % BYTE_COUNT < HEAD) {
            counts[target]++;
            most = most == NONE || counts[target] > counts[most] ? target : most;
        }
    }
    return most;
}

const Bytecode *bytecode_make(Arena *arena, const Machine *machine) {
    enum { LITERALS = 1, DEFERS = 2, USUAL = 4, FOLDS = 8 };
    if (!machine) {
        return NULL;
    }
    const Bytecode *best = NULL;
    const uint32_t usual = most_common_target(arena, machine);
    const unsigned set_count = ignores_case(machine) ? 2 * FOLDS : FOLDS;
    for (unsigned set = 0; set < set_count; set++) {
        const Features features = {set & LITERALS, set & DEFERS, set & FOLDS,
                                   set & USUAL ? usual : NONE};
        const bool is_sound =
            !(set & USUAL) || (features.has_literals && features.defers && !machine->is_tagged);
        const Bytecode *code = is_sound ? bytecode_with(arena, machine, features) : NULL;
        best = code && (!best || code->cost < best->cost) ? code : best;
    }
    return best;
}
