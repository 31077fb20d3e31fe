// The coarsest forward bisimulation (Kanellakis and Smolka, 1990), with the empty move as one more
// symbol. Unlike in a DFA, a state may enter both halves of a block, so both become splitters.
#include "analysis/nfa_size.h"

#include "base/failure.h"
#include "base/partition.h"
#include "dfa/classes.h"
#include "nfa/closure.h"
#include "nfa/transform.h"

typedef struct {
    Arena *arena;
    const Nfa *reversed;
    Classes classes;
    const bool *useful;
    Partition partition;
    IdVector *sources; // by class, and then for empty moves
    IdVector touched;
    Marks marked;
    IdVector splitters;
    bool *is_waiting; // by block
} Refiner;

static void schedule(Refiner *self, uint32_t block) {
    if (!self->is_waiting[block]) {
        self->is_waiting[block] = true;
        PUSH(self->arena, &self->splitters, block);
    }
}

static void gather_sources(Refiner *self, Ids members) {
    for (uint32_t i = 0; i < members.count; i++) {
        FOR_EACH_EDGE (edge, self->reversed, members.items[i]) {
            const Ids read = classes_of_label(&self->classes, edge->label);
            spend_steps(self->arena, read.count + 1);
            for (uint32_t j = 0; self->useful[edge->target] && j < read.count; j++) {
                if (self->sources[read.items[j]].count == 0) {
                    PUSH(self->arena, &self->touched, read.items[j]);
                }
                PUSH(self->arena, &self->sources[read.items[j]], edge->target);
            }
        }
    }
}

static void split_off(Refiner *self, IdVector *sources) {
    Partition *partition = &self->partition;
    marks_clear(&self->marked);
    while (sources->count > 0) {
        const uint32_t source = POP(sources);
        if (marks_add(&self->marked, source)) {
            partition_mark(partition, source);
        }
    }
    for (uint32_t i = 0; i < partition->touched_count; i++) {
        const PartitionBlock *block = &partition->blocks[partition->touched[i]];
        if (block->first_unmarked < block->end) {
            schedule(self, partition->touched[i]);
        }
    }
    uint32_t block = partition->block_count;
    for (partition_split(partition); block < partition->block_count; block++) {
        schedule(self, block);
    }
}

NfaSize nfa_reduced_size(Arena *arena, const Nfa *nfa) {
    Arena *scratch = arena_child(arena);
    bool *useful = nfa_accessible(scratch, nfa);
    const bool *live = nfa_live(scratch, nfa);
    uint32_t *keys = NEW_ARRAY(scratch, uint32_t, nfa->state_count);
    uint32_t key_count = 1;
    NfaSize size = {0};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        useful[state] = useful[state] && live[state];
        keys[state] = useful[state] ? nfa->rules[state] : NONE;
        key_count = MAX(key_count, nfa->rules[state] + 1);
        size.trimmed += useful[state];
    }
    Refiner self = {.arena = scratch,
                    .reversed = nfa_reverse(scratch, nfa),
                    .useful = useful,
                    .partition = partition_make(scratch, keys, nfa->state_count, key_count),
                    .marked = marks_make(scratch, nfa->state_count),
                    .is_waiting = NEW_ARRAY(scratch, bool, nfa->state_count)};
    self.classes = classes_of_nfa(scratch, self.reversed);
    self.sources = NEW_ARRAY(scratch, IdVector, (size_t)self.classes.count + 1);
    for (uint32_t block = 0; block < self.partition.block_count; block++) {
        schedule(&self, block);
    }
    while (self.splitters.count > 0) {
        const uint32_t splitter = POP(&self.splitters);
        self.is_waiting[splitter] = false;
        gather_sources(&self, partition_members(&self.partition, splitter));
        while (self.touched.count > 0) {
            split_off(&self, &self.sources[POP(&self.touched)]);
        }
    }
    size.merged = self.partition.block_count;
    arena_destroy(scratch);
    return size;
}
