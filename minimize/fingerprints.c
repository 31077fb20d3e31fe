// A state's fingerprint is a hash of what it accepts. It starts from the label, and each round
// mixes in the successors' fingerprints, as a round of Moore's algorithm does with their blocks. A
// round only reads other states, so its cache misses overlap, where those of Hopcroft's splits wait
// for one another.
//
// Moore's rounds see one symbol further each, which is too slow for long chains and cycles. So each
// state also mixes in one far down the path of first transitions, at a distance that doubles with
// each round. Equivalent states have equivalent paths, so their fingerprints stay equal.
#include "minimize/fingerprints.h"

#include "base/failure.h"

#include <string.h>

// Rounds go on while each adds a third to the fingerprints, so there are O(log n) of them.
enum { LEAST_GROWTH = 3 };

// States ahead to prefetch for: enough to hide a miss, and few enough to stay in the cache.
enum { LOOKAHEAD = 16 };

// The low bits of a word hold the far state, and the others the fingerprint. A path that has ended
// stays at one more state, whose fingerprint is 0.
typedef struct {
    const Dfa *dfa;
    uint64_t far_mask; // one less than a power of two
    uint64_t *words;   // by state
    uint64_t *spare_words;
    size_t slot_count; // of a hash table; each array has this many words
} Fingerprints;

static uint64_t fingerprint_of(const Fingerprints *self, uint32_t state) {
    return self->words[state] & ~self->far_mask;
}

// Never 0, which would stay 0 along a chain.
static uint64_t hash_of_label(const Dfa *dfa, uint32_t state) {
    return hash_mix(UINT64_MAX, dfa->labels[state]);
}

static size_t home_of(const Fingerprints *self, uint32_t state) {
    return (size_t)((fingerprint_of(self, state) >> 33) * self->slot_count >> 31);
}

static void begin(Fingerprints *self) {
    const Dfa *dfa = self->dfa;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        const uint32_t far = dfa_degree(dfa, state) > 0
                                 ? dfa->transitions[dfa->first_transition[state]].target
                                 : dfa->state_count;
        self->words[state] = (hash_of_label(dfa, state) & ~self->far_mask) | far;
    }
    self->words[dfa->state_count] = dfa->state_count;
}

static inline uint64_t mix_successors(const Fingerprints *self, uint32_t state, uint64_t hash) {
    FOR_EACH_TRANSITION (transition, self->dfa, state) {
        hash = hash_mix(hash, fingerprint_of(self, transition->target) + transition->class_id);
    }
    return hash & ~self->far_mask;
}

static void run_round(Fingerprints *self) {
    const Fingerprints old = *self;
    for (uint32_t state = 0; state < old.dfa->state_count; state++) {
        const uint64_t far = old.words[old.words[state] & old.far_mask];
        const uint64_t hash = hash_mix(fingerprint_of(&old, state) + 1, (far & ~old.far_mask) * 3);
        old.spare_words[state] = mix_successors(&old, state, hash) | (far & old.far_mask);
    }
    old.spare_words[old.dfa->state_count] = old.dfa->state_count;
    self->words = old.spare_words;
    self->spare_words = old.words;
}

// About how many fingerprints there are: the number of their slots. The spare words hold the marks.
static uint32_t estimate_count(const Fingerprints *self) {
    bool *marks = memset(self->spare_words, 0, self->slot_count);
    uint32_t count = 0;
    for (uint32_t state = 0; state < self->dfa->state_count; state++) {
        bool *mark = &marks[home_of(self, state)];
        count += !*mark;
        *mark = true;
    }
    return count;
}

// The table takes the place of the spare words. A slot has a fingerprint, and in the low bits the
// first state with it.
static Blocks group(Arena *arena, const Fingerprints *self) {
    const Dfa *dfa = self->dfa;
    uint64_t *slots = memset(self->spare_words, UINT8_MAX, self->slot_count * sizeof *slots);
    Blocks blocks = {.block_of = NEW_ARRAY(arena, uint32_t, dfa->state_count)};
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        PREFETCH(&slots[home_of(self, MIN(state + LOOKAHEAD, dfa->state_count))]);
        const uint64_t fingerprint = fingerprint_of(self, state);
        size_t at = home_of(self, state);
        while (slots[at] != UINT64_MAX &&
               ((slots[at] & ~self->far_mask) != fingerprint ||
                dfa->labels[slots[at] & self->far_mask] != dfa->labels[state])) {
            at = at + 1 < self->slot_count ? at + 1 : 0;
        }
        slots[at] = MIN(slots[at], fingerprint | state);
        const uint64_t first = slots[at] & self->far_mask;
        blocks.block_of[state] = first < state ? blocks.block_of[first] : blocks.block_count++;
    }
    return blocks;
}

static void run_rounds(Arena *arena, Fingerprints *self) {
    begin(self);
    for (uint32_t before = 0, count = 1; count > before + before / LEAST_GROWTH;) {
        report_progress(arena, 0, "Hopcroft's algorithm", count, "blocks");
        run_round(self);
        before = count;
        count = estimate_count(self);
    }
}

// Where all transitions lead to later states, as in a trie, one sweep backwards sees everything.
// Returns whether they do.
static bool sweep(Fingerprints *self) {
    const Dfa *dfa = self->dfa;
    for (uint32_t state = dfa->state_count; state-- > 0;) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            if (transition->target <= state) {
                return false;
            }
        }
        self->words[state] = mix_successors(self, state, hash_of_label(dfa, state));
    }
    return true;
}

Blocks fingerprint_blocks(Arena *arena, const Dfa *dfa) {
    Arena *scratch = arena_child(arena);
    const size_t slot_count = (size_t)dfa->state_count / 2 * 3 + 2;
    Fingerprints self = {dfa, 0, NEW_ARRAY(scratch, uint64_t, slot_count),
                         NEW_ARRAY(scratch, uint64_t, slot_count), slot_count};
    while (self.far_mask < dfa->state_count) {
        self.far_mask = self.far_mask * 2 + 1;
    }
    if (!sweep(&self)) {
        run_rounds(arena, &self);
    }
    const Blocks blocks = group(arena, &self);
    arena_destroy(scratch);
    return blocks;
}

static bool go_alike(const Dfa *dfa, const uint32_t *block_of, uint32_t left, uint32_t right) {
    bool alike = dfa_degree(dfa, left) == dfa_degree(dfa, right);
    const Transition *other = dfa->transitions + dfa->first_transition[right];
    FOR_EACH_TRANSITION (transition, dfa, left) {
        alike = alike && transition->class_id == other->class_id &&
                block_of[transition->target] == block_of[other++->target];
    }
    return alike;
}

bool blocks_are_stable(Arena *arena, const Dfa *dfa, const Blocks *blocks) {
    uint32_t *firsts = NEW_ARRAY(arena, uint32_t, blocks->block_count);
    bool stable = true;
    for (uint32_t state = 0, met = 0; stable && state < dfa->state_count; state++) {
        if (blocks->block_of[state] == met) {
            firsts[met++] = state;
        } else {
            stable = go_alike(dfa, blocks->block_of, state, firsts[blocks->block_of[state]]);
        }
    }
    arena_release(arena, firsts);
    return stable;
}

// Whether a breadth-first search from the first state finds few states at each distance.
static bool is_narrow(Arena *arena, const Dfa *dfa) {
    enum { DEPTH = 64, MOST_STATES = 4096 };
    Arena *scratch = arena_child(arena);
    Interner found = interner_make(scratch);
    intern_ids(&found, (Ids){&(uint32_t){0}, 1});
    for (uint32_t depth = 0, done = 0; depth < DEPTH && done < MOST_STATES; depth++) {
        for (const uint32_t end = MIN(interner_count(&found), MOST_STATES); done < end; done++) {
            const uint32_t state = interned_ids(&found, done).items[0];
            FOR_EACH_TRANSITION (transition, dfa, state) {
                intern_ids(&found, (Ids){&transition->target, 1});
            }
        }
    }
    const bool narrow = interner_count(&found) < MOST_STATES;
    arena_destroy(scratch);
    return narrow;
}

// Splits are quick while the DFA fits the caches, and where a state has many transitions to share
// its cache misses. They also take a narrow DFA apart in one pass, from the few states that differ.
bool fingerprints_pay(Arena *arena, const Dfa *dfa) {
    enum { LARGE = 1 << 14, HIGH_DEGREE = 12, FEW = 256 };
    const uint32_t count = dfa->state_count;
    if (count < LARGE || dfa_transition_count(dfa) / HIGH_DEGREE >= count) {
        return false;
    }
    uint32_t accepting = 0;
    for (uint32_t state = 0; state < count; state++) {
        accepting += dfa->labels[state] != 0;
    }
    return MIN(accepting, count - accepting) > count / FEW || !is_narrow(arena, dfa);
}
