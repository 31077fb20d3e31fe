// Antichains with simulation (Abdulla, Chen, Holik, Mayr and Vojnar, TACAS 2010).
//
// The search follows one state of the inner NFA beside the whole subset of the outer one, and looks
// for a pair in which just the state accepts. A pair with a stronger state and a weaker subset
// leads to one whenever another does, and as soon. So that other is dropped, and so is a pair whose
// subset simulates its state.
//
// Invariant: each shortest witness that is left passes through a pair that was kept. Pairs are
// taken by length, and within a length the small subsets first, as those make the most others
// needless.
#include "nfa/reduction/containment.h"

#include "base/failure.h"
#include "nfa/builder.h"
#include "nfa/classes.h"
#include "nfa/reduction/reduction.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS_PER_PAIR = 16 };

struct Rivals {
    Reduction joint; // with an entry for each
    Classes classes;
};

typedef struct {
    uint32_t state;
    uint32_t subset;
    uint32_t size;     // of that
    uint32_t parent;   // the kept pair before it, or NONE
    uint32_t class_id; // read since
    uint32_t sibling;  // once kept: the one before it with the same state, or NONE
} Pair;

typedef VECTOR(Pair) Pairs;

typedef struct {
    Arena *arena;
    const Rivals *rivals;
    const Nfa *nfa;
    Cover cover;
    Interner subsets;
    IdVector successors; // by subset and class; NONE until asked for
    IdVector kernel;
    Pairs kept;
    uint32_t *latest;   // by state: its last kept pair, or NONE
    uint64_t *occupied; // the states that have one
    uint32_t length;    // of the strings that lead to the pairs in hand
} Search;

static void add_entry(NfaBuilder *builder, const Nfa *nfa, uint32_t entry) {
    const uint32_t first = builder_states(builder, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        builder->rules.items[first + state] = nfa->rules[state] != 0;
        FOR_EACH_EDGE (edge, nfa, state) {
            builder_arc(builder, first + state, import_label(builder->sets, nfa, edge->label),
                        first + edge->target);
        }
    }
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        builder_start(builder, entry, first + starts.items[i]);
    }
}

typedef struct {
    const Nfa *nfas[2];
    Rivals *rivals;
} Joining;

static void join(Arena *arena, void *data) {
    Joining *job = data;
    NfaBuilder builder = builder_make(arena, job->nfas[0]->alphabet, NULL);
    builder.entry_count = 2;
    add_entry(&builder, job->nfas[0], 0);
    add_entry(&builder, job->nfas[1], 1);
    job->rivals = NEW(arena, Rivals);
    job->rivals->joint = nfa_reduce(arena, builder_finish(&builder), (Semantics){0});
    job->rivals->classes = classes_of_nfa(arena, job->rivals->joint.nfa);
}

const Rivals *rivals_make(Arena *arena, const Nfa *first, const Nfa *second) {
    Arena *home = arena_child(arena);
    Joining job = {{first, second}, NULL};
    if (!attempt_within_budget(home, join, &job)) {
        arena_destroy(home);
        return NULL;
    }
    return job.rivals;
}

static Search search_make(Arena *arena, const Rivals *rivals) {
    const Nfa *nfa = rivals->joint.nfa;
    return (Search){.arena = arena,
                    .rivals = rivals,
                    .nfa = nfa,
                    .cover = cover_make(arena, &rivals->joint.preorder),
                    .subsets = interner_make(arena),
                    .latest = ids_unset(arena, nfa->state_count),
                    .occupied = NEW_ARRAY(arena, uint64_t, bits_width(nfa->state_count))};
}

// The number of the kernel, pruned.
static uint32_t take_kernel(Search *self) {
    const uint32_t class_count = self->rivals->classes.count;
    const uint32_t subset = intern_ids(
        &self->subsets, cover_prune(&self->cover, self->kernel.items, self->kernel.count));
    spend_steps(self->arena, self->kernel.count + (uint64_t)STEPS_PER_PAIR);
    self->kernel.count = 0;
    while (self->successors.count < ((size_t)subset + 1) * class_count) {
        PUSH(self->arena, &self->successors, NONE);
    }
    return subset;
}

static uint32_t subset_of(Search *self, Ids states) {
    RESERVE(self->arena, &self->kernel, 1);
    for (uint32_t i = 0; i < states.count; i++) {
        PUSH(self->arena, &self->kernel, states.items[i]);
    }
    return take_kernel(self);
}

static uint32_t follow(Search *self, uint32_t subset, uint32_t class_id) {
    const size_t place = (size_t)subset * self->rivals->classes.count + class_id;
    if (self->successors.items[place] == NONE) {
        const Ids states = interned_ids(&self->subsets, subset);
        for (uint32_t i = 0; i < states.count; i++) {
            FOR_EACH_EDGE (edge, self->nfa, states.items[i]) {
                self->cover.steps += 2;
                if (nfa_reads(self->nfa, edge, self->rivals->classes.least[class_id])) {
                    PUSH(self->arena, &self->kernel, edge->target);
                }
            }
        }
        const uint32_t next = take_kernel(self);
        self->successors.items[place] = next;
    }
    return self->successors.items[place];
}

// The only empty moves are those to the accepting state.
static bool accepts(const Nfa *nfa, Ids states) {
    for (uint32_t i = 0; i < states.count; i++) {
        if (nfa_has_empty_move(nfa, states.items[i])) {
            return true;
        }
    }
    return false;
}

// Whether a kept pair with that state has a subset which the cover simulates.
static bool has_weaker_subset(Search *self, uint32_t state) {
    for (uint32_t at = self->latest[state]; at != NONE; at = self->kept.items[at].sibling) {
        const Ids members = interned_ids(&self->subsets, self->kept.items[at].subset);
        uint32_t count = 0;
        while (count < members.count && cover_takes_in(&self->cover, members.items[count])) {
            count++;
        }
        self->cover.steps += count + 2;
        if (count == members.count) {
            return true;
        }
    }
    return false;
}

static bool is_needless(Search *self, Pair pair) {
    const StateSet superiors = self->rivals->joint.preorder.superiors[pair.state];
    spend_steps(self->arena, self->cover.steps + superiors.width + pair.size + STEPS_PER_PAIR);
    self->cover.steps = 0;
    cover_load(&self->cover, interned_ids(&self->subsets, pair.subset));
    bool is_beaten =
        cover_takes_in(&self->cover, pair.state) || has_weaker_subset(self, pair.state);
    for (uint32_t at = 0; at < superiors.width && !is_beaten; at++) {
        for (uint64_t rest = superiors.words[at] & self->occupied[at]; rest != 0 && !is_beaten;
             rest &= rest - 1) {
            const uint32_t other = at * WORD_BITS + bits_lowest(rest);
            is_beaten = other != pair.state && has_weaker_subset(self, other);
        }
    }
    return is_beaten;
}

static void propose(Search *self, Pairs *pairs, Pair pair) {
    pair.size = interned_ids(&self->subsets, pair.subset).count;
    spend_steps(self->arena, STEPS_PER_PAIR);
    PUSH(self->arena, pairs, pair);
}

static void keep(Search *self, Pair pair, Pairs *next) {
    const uint32_t number = self->kept.count;
    pair.sibling = self->latest[pair.state];
    self->latest[pair.state] = number;
    bits_add(self->occupied, pair.state);
    PUSH(self->arena, &self->kept, pair);
    report_progress(self->arena, number, "comparing", number, "pairs");
    FOR_EACH_EDGE (edge, self->nfa, pair.state) {
        const Ids read = is_empty_move(edge->label)
                             ? (Ids){0}
                             : classes_of_label(&self->rivals->classes, edge->label);
        for (uint32_t i = 0; i < read.count; i++) {
            propose(self, next,
                    (Pair){.state = edge->target,
                           .subset = follow(self, pair.subset, read.items[i]),
                           .parent = number,
                           .class_id = read.items[i]});
        }
    }
}

static int by_size(const void *left, const void *right) {
    const Pair *one = left;
    const Pair *other = right;
    const uint32_t keys[2][4] = {{one->size, one->parent, one->class_id, one->state},
                                 {other->size, other->parent, other->class_id, other->state}};
    size_t at = 0;
    while (at + 1 < COUNT_OF(keys[0]) && keys[0][at] == keys[1][at]) {
        at++;
    }
    return (keys[0][at] > keys[1][at]) - (keys[0][at] < keys[1][at]);
}

static void add_classes_to(const Search *self, Pair pair, IdVector *classes) {
    const uint32_t first = classes->count;
    for (; pair.parent != NONE; pair = self->kept.items[pair.parent]) {
        PUSH(self->arena, classes, pair.class_id);
    }
    ids_reverse(classes->items + first, classes->count - first);
}

// Looks for a shortest string, of at most that length, which just the first of the two subsets
// matches. Adds its classes to the list.
static bool finds_witness(Search *self, const uint32_t subsets[2], uint32_t max_length,
                          IdVector *classes) {
    for (; self->kept.count > 0; self->kept.count--) {
        self->latest[LAST(&self->kept).state] = NONE;
    }
    Pairs levels[2] = {{0}, {0}};
    for (uint32_t i = 0; i < interned_ids(&self->subsets, subsets[0]).count; i++) {
        propose(self, &levels[0],
                (Pair){.state = interned_ids(&self->subsets, subsets[0]).items[i],
                       .subset = subsets[1],
                       .parent = NONE});
    }
    for (self->length = 0; self->length <= max_length && levels[self->length % 2].count > 0;
         self->length++) {
        Pairs *level = &levels[self->length % 2];
        qsort(level->items, level->count, sizeof(Pair), by_size);
        for (uint32_t i = 0; i < level->count; i++) {
            const Pair pair = level->items[i];
            if (nfa_has_empty_move(self->nfa, pair.state) &&
                !accepts(self->nfa, interned_ids(&self->subsets, pair.subset))) {
                add_classes_to(self, pair, classes);
                return true;
            }
            if (!is_needless(self, pair)) {
                keep(self, pair, &levels[(self->length + 1) % 2]);
            }
        }
        level->count = 0;
    }
    return false;
}

typedef struct {
    const Rivals *rivals;
    uint32_t inner;
    Search search;
    uint32_t starts[2];
    IdVector classes; // of the witness
    bool is_found;
} Question;

static void decide(Arena *arena, void *data) {
    Question *self = data;
    self->search = search_make(arena, self->rivals);
    RESERVE(arena, &self->classes, 1);
    for (uint32_t i = 0; i < 2; i++) {
        self->starts[i] =
            subset_of(&self->search, bucket(&self->search.nfa->starts, self->inner ^ i));
    }
    self->is_found = finds_witness(&self->search, self->starts, NONE, &self->classes);
}

// Lowers each symbol of the witness in turn, as far as the rest can then be made up. The list is a
// shortest witness at all times.
static void lower_witness(Arena *arena, void *data) {
    Question *self = data;
    uint32_t *classes = self->classes.items;
    uint32_t subsets[] = {self->starts[0], self->starts[1]};
    IdVector rest = {0};
    RESERVE(arena, &rest, 1);
    for (uint32_t at = 0; at < self->classes.count; at++) {
        uint32_t next[2];
        for (uint32_t class_id = 0; class_id <= classes[at]; class_id++) {
            next[0] = follow(&self->search, subsets[0], class_id);
            next[1] = follow(&self->search, subsets[1], class_id);
            rest.count = 0;
            if (class_id < classes[at] &&
                finds_witness(&self->search, next, self->classes.count - at - 1, &rest)) {
                classes[at] = class_id;
                memcpy(classes + at + 1, rest.items, rest.count * sizeof *classes);
            }
        }
        memcpy(subsets, next, sizeof subsets);
    }
}

Containment rivals_compare(Arena *arena, const Rivals *rivals, uint32_t inner) {
    enum { MAX_LOWERING_STEPS = 50000000 }; // a few tenths of a second, for a nicety
    Arena *scratch = arena_child(arena);
    Question question = {.rivals = rivals, .inner = inner};
    Containment result = {.verdict = CONTAINED};
    if (!attempt_within_steps(scratch, construction_steps(arena) / 2, decide, &question)) {
        result = (Containment){CONTAINMENT_UNDECIDED, {0}, question.search.length};
    } else if (question.is_found) {
        attempt_within_steps(scratch, MAX_LOWERING_STEPS, lower_witness, &question);
        result.verdict = NOT_CONTAINED;
        for (uint32_t i = 0; i < question.classes.count; i++) {
            PUSH(arena, &result.witness, rivals->classes.least[question.classes.items[i]]);
        }
    }
    arena_destroy(scratch);
    return result;
}
