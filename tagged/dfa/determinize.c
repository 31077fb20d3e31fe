// The subset construction visits the likeliest states first. So when it must stop, what it has is
// still of use: ordinary text seldom leaves those states.
#include "tagged/dfa/determinize.h"

#include "base/failure.h"
#include "base/graphs/graph.h"
#include "tagged/dfa/kernels.h"

#include <string.h>

// More states than SPARE_STATES beyond twice those of the NFA are taken for a blow-up. Of one, only
// KEPT_STATES beyond those of the NFA are kept.
enum { SPARE_STATES = 6000, KEPT_STATES = 600, STEPS_PER_STATE = 2500, MAX_CELLS = 1 << 23 };

// An edge costs about eight for each bit of surprise, but no more than this: a pattern's literals
// are likelier in its texts than in others.
enum { MAX_EDGE_COST = 24 };

typedef struct {
    Arena *arena;
    Tdfa *tdfa;
    Kernels *kernels;
    double frequencies[BYTE_COUNT]; // by class
    VECTOR(TaggedEdge) edges;
    IdVector numbers;                   // by kernel: its state, or TDFA_GIVE_UP while it waits
    IdVector queues[MAX_EDGE_COST + 1]; // by cost, in a ring
    uint32_t cost;
} Explorer;

static void discover(Explorer *self, uint32_t kernel, double frequency) {
    uint32_t cost = 1;
    for (; cost < MAX_EDGE_COST && frequency < 0.9; cost++) {
        frequency *= 1.09;
    }
    PUSH(self->arena, &self->numbers, TDFA_GIVE_UP);
    PUSH(self->arena, &self->queues[(self->cost + cost) % COUNT_OF(self->queues)], kernel);
}

static uint64_t expand_likeliest(Explorer *self) {
    Tdfa *tdfa = self->tdfa;
    while (self->queues[self->cost % COUNT_OF(self->queues)].count == 0) {
        self->cost++;
    }
    const uint32_t kernel = POP(&self->queues[self->cost % COUNT_OF(self->queues)]);
    self->numbers.items[kernel] = tdfa->state_count++;
    RESERVE(self->arena, &self->edges, tdfa->class_count + 1);
    TaggedEdge *row = self->edges.items + self->edges.count;
    self->edges.count += tdfa->class_count + 1;
    const uint64_t steps = kernels_expand(self->kernels, kernel, row);
    spend_steps(self->arena, steps + tdfa->class_count);
    while (self->numbers.count < kernels_count(self->kernels)) {
        double frequency = 0;
        for (uint32_t class_id = 0; class_id < tdfa->class_count; class_id++) {
            frequency +=
                row[class_id].target == self->numbers.count ? self->frequencies[class_id] : 0;
        }
        discover(self, self->numbers.count, frequency);
    }
    return steps;
}

static void explore(Explorer *self, const Nfa *nfa) {
    Tdfa *tdfa = self->tdfa;
    const uint64_t limit =
        MIN(MIN(SPARE_STATES + 2 * (uint64_t)nfa->state_count, MAX_CELLS / (tdfa->class_count + 1)),
            arena_context(self->arena)->limits.max_states);
    for (uint64_t steps = 0;
         tdfa->state_count < MIN(self->numbers.count, limit) && steps < limit * STEPS_PER_STATE;) {
        report_progress(self->arena, tdfa->state_count, "tagged DFA", tdfa->state_count, "states");
        steps += expand_likeliest(self);
    }
    tdfa->is_complete = tdfa->state_count == self->numbers.count;
    tdfa->state_count = tdfa->is_complete ? tdfa->state_count
                                          : MIN(tdfa->state_count, KEPT_STATES + nfa->state_count);
}

static uint32_t state_of(const Explorer *self, uint32_t kernel) {
    if (kernel == TDFA_STOP) {
        return TDFA_STOP;
    }
    return self->numbers.items[kernel] < self->tdfa->state_count ? self->numbers.items[kernel]
                                                                 : TDFA_GIVE_UP;
}

// Edges to states that lead to no report stop instead. Those states are then inaccessible.
static void cut_dead_ends(Arena *arena, Tdfa *tdfa, uint32_t *starts) {
    bool *live = NEW_ARRAY(arena, bool, tdfa->state_count);
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        FOR_EACH_TAGGED_EDGE (edge, tdfa, state) {
            live[state] = live[state] || edge->report != 0 || edge->target == TDFA_GIVE_UP;
        }
    }
    const Buckets predecessors = tdfa_predecessors(arena, tdfa, false);
    mark_reachable(arena, &predecessors, live, tdfa->state_count);
    for (TaggedEdge *edge = tdfa->edges; edge < tdfa_row(tdfa, tdfa->state_count); edge++) {
        edge->target = is_state(edge->target) && !live[edge->target] ? TDFA_STOP : edge->target;
        edge->operations = is_state(edge->target) ? edge->operations : 0;
    }
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        starts[i] = is_state(starts[i]) && !live[starts[i]] ? TDFA_STOP : starts[i];
    }
}

static void estimate_frequencies(Explorer *self) {
    for (uint32_t class_id = 0; class_id < self->tdfa->class_count; class_id++) {
        ByteSet set = {0};
        for (uint32_t byte = 0; byte < FIRST_WIDE_SYMBOL; byte++) {
            if (self->tdfa->class_of[byte] == class_id) {
                byte_set_add(&set, byte);
            }
        }
        self->frequencies[class_id] = byte_set_frequency(&set);
    }
}

Tdfa *tdfa_determinize(Arena *arena, const Program *program) {
    Arena *scratch = arena_child(arena);
    const Classes classes = classes_of_nfa(scratch, program->nfa);
    const uint32_t start_count = program->nfa->entry_count * SIDE_COUNT;
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, start_count);
    Tdfa *tdfa = NEW(arena, Tdfa);
    *tdfa = (Tdfa){.class_count = classes.count,
                   .starts = {starts, start_count},
                   .operations = tdfa_lists(arena),
                   .reports = tdfa_lists(arena)};
    memcpy(tdfa->class_of, classes.class_of, sizeof tdfa->class_of);
    Explorer self = {
        .arena = scratch, .tdfa = tdfa, .kernels = kernels_make(scratch, program, &classes, tdfa)};
    RESERVE(scratch, &self.numbers, 1);
    estimate_frequencies(&self);
    for (uint32_t i = 0; i < start_count; i++) {
        starts[i] = kernels_start(self.kernels, i / SIDE_COUNT, i % SIDE_COUNT);
        if (starts[i] == self.numbers.count) {
            discover(&self, starts[i], 1);
        }
    }
    explore(&self, program->nfa);
    tdfa->edges = arena_copy(arena, self.edges.items,
                             (size_t)tdfa->state_count * (classes.count + 1), sizeof(TaggedEdge));
    for (TaggedEdge *edge = tdfa->edges; edge < tdfa_row(tdfa, tdfa->state_count); edge++) {
        edge->target = state_of(&self, edge->target);
    }
    for (uint32_t i = 0; i < start_count; i++) {
        starts[i] = state_of(&self, starts[i]);
    }
    cut_dead_ends(scratch, tdfa, starts);
    arena_destroy(scratch);
    return tdfa;
}
