#include "pipeline/sets/branches.h"

// Each base behind a state costs a jump for the symbols that come to it. The second is how many of
// its targets are tried as its base.
enum { MAX_BASES = 3, MAX_CANDIDATES = 6 };

// In a row: the detector has stopped before this symbol, so any target will do.
#define ANY_TARGET (NONE - 1)

typedef struct {
    Arena *arena;
    const Detector *detector;
    const Dfa *dfa;
    Tests result;
    ByteSet *symbols; // by class
    uint32_t *heirs;  // by state: where its parent's base goes on the symbol that first led to it
    unsigned sides[BYTE_COUNT]; // by class: those of its symbols
    uint32_t row[BYTE_COUNT];
} Planner;

// The targets of the current row where it differs from that one. It stops at `most`.
static uint32_t differing_targets(const Planner *self, const uint32_t *other, uint32_t *targets,
                                  uint32_t most) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < self->dfa->class_count && count < most; i++) {
        const uint32_t target = self->row[i];
        uint32_t place = 0;
        while (target != other[i] && place < count && targets[place] != target) {
            place++;
        }
        if (target != other[i] && target != ANY_TARGET && place == count) {
            targets[count++] = target;
        }
    }
    return count;
}

// It is earlier, so that no bases form a cycle, and has a way for every symbol.
static bool can_be_base(const Planner *self, uint32_t base, uint32_t state) {
    return base < state && self->result.states[base].depth < MAX_BASES &&
           bucket(&self->detector->reports, base).count == 0;
}

static uint32_t best_base(const Planner *self, uint32_t state) {
    uint32_t other[BYTE_COUNT];
    uint32_t candidates[BYTE_COUNT + 1] = {self->heirs[state]};
    uint32_t targets[BYTE_COUNT];
    dfa_fill_row(self->dfa, NONE, other);
    uint32_t least = differing_targets(self, other, candidates + 1, BYTE_COUNT);
    const uint32_t count = least + 1;
    uint32_t best = NONE;
    for (uint32_t i = 0, tried = 0; i < count && least > 1 && tried < MAX_CANDIDATES; i++) {
        if (can_be_base(self, candidates[i], state)) {
            dfa_fill_row(self->dfa, candidates[i], other);
            const uint32_t cost = differing_targets(self, other, targets, least);
            best = cost < least ? candidates[i] : best;
            least = MIN(least, cost);
            tried++;
        }
    }
    return best;
}

// A byte or two may become part of a string. Past that, all the symbols that lead there are the
// likelier to be a set that other states have too.
static Test test_for(const Planner *self, const uint32_t *other, uint32_t target, bool loops) {
    ByteSet all = {0};
    ByteSet differing = {0};
    for (uint32_t i = 0; i < self->dfa->class_count; i++) {
        if (self->row[i] == target) {
            all = byte_set_union(all, &self->symbols[i]);
            differing =
                other[i] != target ? byte_set_union(differing, &self->symbols[i]) : differing;
        }
    }
    return (Test){loops || byte_set_size(&differing) > 2 ? all : differing, target};
}

static void plan_state(Planner *self, uint32_t state) {
    const Ids reports = bucket(&self->detector->reports, state);
    uint32_t other[BYTE_COUNT];
    uint32_t targets[BYTE_COUNT];
    dfa_fill_row(self->dfa, state, self->row);
    for (uint32_t i = 0; self->detector->stops && reports.count > 0 && i < self->dfa->class_count;
         i++) {
        self->row[i] =
            (self->sides[i] & ~report_sides(reports.items[0])) == 0 ? ANY_TARGET : self->row[i];
    }
    const uint32_t base = best_base(self, state);
    dfa_fill_row(self->dfa, base, other);
    const uint32_t count = differing_targets(self, other, targets, BYTE_COUNT);
    StateTests *own = &self->result.states[state];
    *own = (StateTests){base, base != NONE ? self->result.states[base].depth + 1 : 0,
                        self->result.tests.count, count, false};
    for (uint32_t i = 0; i < count; i++) { // so that it sorts first, and the dead state next
        own->loops = own->loops || targets[i] == state;
        targets[i] = targets[i] == state ? 0 : targets[i] + 2;
    }
    ids_sort(targets, count);
    for (uint32_t i = 0; i < count; i++) {
        const bool loops = own->loops && i == 0;
        PUSH(self->arena, &self->result.tests,
             test_for(self, other, loops ? state : targets[i] - 2, loops));
    }
}

Tests tests_of_detector(Arena *arena, const Detector *detector, const bool *is_tabled) {
    const Dfa *dfa = &detector->dfa;
    Planner self = {.arena = arena,
                    .detector = detector,
                    .dfa = dfa,
                    .result = {.states = NEW_ARRAY(arena, StateTests, dfa->state_count)},
                    .symbols = NEW_ARRAY(arena, ByteSet, dfa->class_count),
                    .heirs = ids_unset(arena, dfa->state_count)};
    for (uint32_t symbol = 0; symbol < BYTE_COUNT; symbol++) {
        byte_set_add(&self.symbols[dfa->class_of[symbol]], symbol);
        self.sides[dfa->class_of[symbol]] |= SIDE_BIT(side_of_byte((unsigned char)symbol));
    }
    RESERVE(arena, &self.result.tests, 1);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (is_tabled[state]) {
            self.result.states[state].base = NONE;
        } else {
            plan_state(&self, state);
        }
        const uint32_t base = self.result.states[state].base;
        FOR_EACH_TRANSITION (transition, dfa, state) {
            if (transition->target > state && self.heirs[transition->target] == NONE) {
                self.heirs[transition->target] =
                    base != NONE ? dfa_follow(dfa, base, transition->class_id) : state;
            }
        }
    }
    return self.result;
}
