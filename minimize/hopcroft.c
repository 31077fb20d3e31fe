// Hopcroft's algorithm ("An n log n algorithm for minimizing states in a finite automaton", 1971),
// in O(m log n) time for m transitions, whatever the alphabet.
//
// Splitting by a block B and a class c parts the states that enter B on c from those that do not.
// When a block splits, only the smaller part need become a splitter: in a DFA, what enters the
// larger part follows from the smaller one and the whole. So a state is in O(log n) splitters.
//
// In a partial DFA, not entering the other blocks does not imply entering the last. So every
// initial block is a splitter, where the textbook leaves one out.
#include "minimize/hopcroft.h"

#include "base/failure.h"
#include "base/partition.h"
#include "minimize/fingerprints.h"

// Members ahead to prefetch for. Splitters of up to SMALL members have nothing to prefetch, so
// BATCH_SIZE of them are taken together.
enum { LOOKAHEAD = 8, BATCH_SIZE = 16, SMALL = 4 };

typedef struct {
    uint32_t class_id;
    uint32_t source;
} Incoming;

typedef struct {
    Arena *arena;
    Partition partition;
    uint32_t *first_incoming; // by state, with one more for the end
    Incoming *incoming;
    IdVector *sources; // by class: the states that enter the current splitter
    IdVector touched;  // the classes that have any
    IdVector splitters;
    Splits *history; // or NULL
    Arena *home;     // of that
    uint32_t state_count;
} Hopcroft;

// A counting sort by target, as in buckets_of_values.
static void invert(Hopcroft *self, const Dfa *dfa) {
    uint32_t *first = NEW_ARRAY(self->arena, uint32_t, (size_t)dfa->state_count + 2);
    self->first_incoming = first;
    self->incoming = NEW_ARRAY(self->arena, Incoming, dfa_transition_count(dfa));
    for (uint32_t i = 0; i < dfa_transition_count(dfa); i++) {
        first[dfa->transitions[i].target + 2]++;
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        first[state + 2] += first[state + 1];
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            self->incoming[first[transition->target + 1]++] =
                (Incoming){transition->class_id, state};
        }
    }
}

// All sources are gathered before any split, since the splitter itself may be split.
static void gather_sources(Hopcroft *self, uint32_t splitter) {
    const Ids members = partition_members(&self->partition, splitter);
    for (uint32_t i = 0; i < members.count; i++) {
        PREFETCH(&self->incoming
                      [self->first_incoming[members.items[MIN(i + LOOKAHEAD, members.count - 1)]]]);
        const uint32_t end = self->first_incoming[members.items[i] + 1];
        for (uint32_t at = self->first_incoming[members.items[i]]; at < end; at++) {
            const Incoming incoming = self->incoming[at];
            IdVector *sources = &self->sources[incoming.class_id];
            if (sources->count == 0) {
                PUSH(self->arena, &self->touched, incoming.class_id);
            }
            PUSH(self->arena, sources, incoming.source);
            PREFETCH(&self->partition.places[incoming.source]);
        }
    }
}

static void split_by(Hopcroft *self, uint32_t splitter) {
    Ids members = partition_members(&self->partition, splitter);
    members.items = self->history
                        ? arena_copy(self->home, members.items, members.count, sizeof(uint32_t))
                        : NULL;
    gather_sources(self, splitter);
    while (self->touched.count > 0) {
        const uint32_t class_id = POP(&self->touched);
        const uint32_t before = self->partition.block_count;
        IdVector *sources = &self->sources[class_id];
        for (uint32_t i = 0; i < sources->count; i++) {
            partition_mark(&self->partition, sources->items[i]);
        }
        sources->count = 0;
        partition_split(&self->partition);
        if (self->history && self->partition.block_count > before) {
            const Blocks blocks = {
                partition_numbering(self->home, &self->partition, self->state_count),
                self->partition.block_count, 0};
            PUSH(self->home, self->history, (Split){members, class_id, blocks});
        }
    }
}

// Most splitters have a state or two, and each step from one to the blocks that it splits is a
// cache miss. Taking each step for a whole batch lets the misses overlap.
static void look_ahead(const Hopcroft *self, const uint32_t *splitters, uint32_t count) {
    const Partition *partition = &self->partition;
    uint32_t firsts[BATCH_SIZE];
    uint32_t ends[BATCH_SIZE];
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t state = partition->members[partition->blocks[splitters[i]].first];
        firsts[i] = self->first_incoming[state];
        ends[i] = MIN(self->first_incoming[state + 1], firsts[i] + LOOKAHEAD);
        PREFETCH(&self->incoming[firsts[i]]);
    }
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t at = firsts[i]; at < ends[i]; at++) {
            PREFETCH(&partition->places[self->incoming[at].source]);
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t at = firsts[i]; at < ends[i]; at++) {
            const PartitionPlace place = partition->places[self->incoming[at].source];
            PREFETCH(&partition->blocks[place.block]);
            PREFETCH(&partition->members[place.position]);
        }
    }
}

// Taking the very latest splitter each time does least work, so only small ones go in batches.
static void split_by_latest(Hopcroft *self) {
    const uint32_t *end = self->splitters.items + self->splitters.count;
    uint32_t count = 0;
    while (count < MIN(self->splitters.count, BATCH_SIZE) &&
           partition_members(&self->partition, *(end - count - 1)).count <= SMALL) {
        count++;
    }
    count = count == BATCH_SIZE ? count : 1;
    if (count > 1) {
        look_ahead(self, end - count, count);
    }
    for (uint32_t i = 0; i < count; i++) {
        split_by(self, POP(&self->splitters));
    }
}

// There is an initial block for each key in use.
static Blocks refine(Arena *arena, const Dfa *dfa, const uint32_t *keys, uint32_t key_count,
                     Splits *history) {
    Arena *scratch = arena_child(arena);
    Hopcroft self = {
        .arena = scratch,
        .partition = partition_make(scratch, keys, dfa->state_count, key_count),
        .sources = NEW_ARRAY(scratch, IdVector, dfa->class_count),
        .history = history,
        .home = arena,
        .state_count = dfa->state_count,
    };
    invert(&self, dfa);
    for (uint32_t listed = 0, step = 0; self.partition.block_count < dfa->state_count; step++) {
        for (; listed < self.partition.block_count; listed++) {
            PUSH(scratch, &self.splitters, listed);
        }
        if (self.splitters.count == 0) {
            break;
        }
        report_progress(arena, step, "Hopcroft's algorithm", listed, "blocks");
        split_by_latest(&self);
    }
    const Blocks blocks = {partition_numbering(arena, &self.partition, dfa->state_count),
                           self.partition.block_count, 0};
    arena_destroy(scratch);
    return blocks;
}

static Blocks refine_labels(Arena *arena, const Dfa *dfa, Splits *history) {
    return refine(arena, dfa, dfa->labels, interner_count(&dfa->verdicts->labels), history);
}

static Blocks refine_fingerprints(Arena *arena, const Dfa *dfa) {
    const Blocks initial = fingerprint_blocks(arena, dfa);
    if (blocks_are_stable(arena, dfa, &initial)) {
        return initial;
    }
    const Blocks blocks = refine(arena, dfa, initial.block_of, initial.block_count, NULL);
    arena_release(arena, initial.block_of);
    return blocks;
}

static uint32_t count_labels_in_use(Arena *arena, const Dfa *dfa) {
    bool *is_used = NEW_ARRAY(arena, bool, interner_count(&dfa->verdicts->labels));
    uint32_t count = 0;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        count += !is_used[dfa->labels[state]];
        is_used[dfa->labels[state]] = true;
    }
    arena_release(arena, is_used);
    return count;
}

static Blocks hopcroft(Arena *arena, const Dfa *dfa) {
    Blocks blocks = fingerprints_pay(arena, dfa) ? refine_fingerprints(arena, dfa)
                                                 : refine_labels(arena, dfa, NULL);
    blocks.effort = blocks.block_count - count_labels_in_use(arena, dfa); // each split adds a block
    return blocks;
}

Splits hopcroft_history(Arena *arena, const Dfa *dfa) {
    Splits history = {0};
    refine_labels(arena, dfa, &history);
    return history;
}

const Minimizer minimizer_hopcroft = {"hopcroft", "splits", hopcroft};
