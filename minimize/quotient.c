#include "minimize/quotient.h"

// Numbers blocks as the breadth-first search meets them.
typedef struct {
    const uint32_t *block_of;
    uint32_t *number_of_block;
    uint32_t *representatives; // by number; this is also the search's queue
    uint32_t count;
    uint32_t block_count;
} Numbering;

static inline uint32_t number_of(Numbering *numbering, uint32_t state) {
    if (state == NONE || numbering->block_of[state] == NONE) {
        return NONE;
    }
    uint32_t *number = &numbering->number_of_block[numbering->block_of[state]];
    if (*number == NONE) {
        numbering->representatives[numbering->count] = state;
        *number = numbering->count++;
    }
    return *number;
}

typedef struct {
    uint64_t hash;
    uint64_t size;
} ColumnDigest;

// For each class, the first one with the same transitions. Digests propose it, and each
// transition is then checked, so that a collision could only leave two classes apart.
static uint32_t *find_leaders(Arena *arena, const Dfa *dfa) {
    ColumnDigest *digests = NEW_ARRAY(arena, ColumnDigest, dfa->class_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            ColumnDigest *digest = &digests[transition->class_id];
            digest->hash = hash_mix(digest->hash, (uint64_t)state << 32 | transition->target);
            digest->size++;
        }
    }
    Interner seen = interner_make(arena);
    uint32_t *first_with = ids_unset(arena, dfa->class_count);
    uint32_t *leaders = NEW_ARRAY(arena, uint32_t, dfa->class_count);
    for (uint32_t class_id = 0; class_id < dfa->class_count; class_id++) {
        uint32_t *first =
            &first_with[intern(&seen, (Slice){(const char *)&digests[class_id], sizeof *digests})];
        *first = MIN(*first, class_id);
        leaders[class_id] = *first;
    }
    for (uint32_t state = 0; interner_count(&seen) < dfa->class_count && state < dfa->state_count;
         state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            if (dfa_follow(dfa, state, leaders[transition->class_id]) != transition->target) {
                leaders[transition->class_id] = transition->class_id;
            }
        }
    }
    return leaders;
}

// `first` and `transitions` are the DFA's own arrays, which shrink in place.
static void merge_classes(Arena *arena, Dfa *dfa, uint32_t *first, Transition *transitions) {
    Arena *scratch = arena_child(arena);
    const uint32_t *leaders = find_leaders(scratch, dfa);
    uint32_t *merged = NEW_ARRAY(scratch, uint32_t, dfa->class_count);
    uint32_t count = 0;
    for (uint32_t class_id = 0; class_id < dfa->class_count; class_id++) {
        merged[class_id] = leaders[class_id] == class_id ? count++ : merged[leaders[class_id]];
    }
    uint32_t *class_of = NEW_ARRAY(arena, uint32_t, dfa->alphabet->count);
    for (uint32_t symbol = 0; symbol < dfa->alphabet->count; symbol++) {
        class_of[symbol] = merged[dfa->class_of[symbol]];
    }
    for (uint32_t state = 0, next = 0, kept = 0;
         count < dfa->class_count && state < dfa->state_count; state++) {
        for (; next < first[state + 1]; next++) {
            const Transition old = transitions[next];
            transitions[kept] = (Transition){merged[old.class_id], old.target};
            kept += leaders[old.class_id] == old.class_id;
        }
        first[state + 1] = kept;
    }
    dfa->class_of = class_of;
    dfa->class_count = count;
    arena_destroy(scratch);
}

// The search leaps about a large DFA, so each array is asked for some states before it is read.
static inline void look_ahead(const Numbering *numbering, const Dfa *dfa, uint32_t state) {
    enum { STEP = 8 };
    if (state + 4 * STEP >= numbering->count) {
        return;
    }
    const uint32_t *queue = numbering->representatives + state;
    PREFETCH(&dfa->first_transition[queue[(size_t)4 * STEP]]);
    PREFETCH(&dfa->labels[queue[(size_t)4 * STEP]]);
    PREFETCH(&dfa->transitions[dfa->first_transition[queue[(size_t)3 * STEP]]]);
    FOR_EACH_TRANSITION (transition, dfa, queue[(size_t)2 * STEP]) {
        PREFETCH(&numbering->block_of[transition->target]);
    }
    FOR_EACH_TRANSITION (transition, dfa, queue[STEP]) {
        PREFETCH(&numbering->number_of_block[MIN(numbering->block_of[transition->target],
                                                 numbering->block_count)]);
    }
}

const Dfa *quotient(Arena *arena, const Dfa *dfa, Blocks *blocks) {
    Numbering numbering = {blocks->block_of, ids_unset(arena, blocks->block_count),
                           NEW_ARRAY(arena, uint32_t, blocks->block_count), 0, blocks->block_count};
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, dfa_start_count(dfa));
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        starts[i] = number_of(&numbering, dfa->starts[i]);
    }
    uint32_t *first = NEW_ARRAY(arena, uint32_t, (size_t)blocks->block_count + 1);
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, blocks->block_count);
    Transition *transitions = NEW_ARRAY(arena, Transition, dfa_transition_count(dfa));
    uint32_t count = 0;
    for (uint32_t state = 0; state < numbering.count; state++) {
        look_ahead(&numbering, dfa, state);
        FOR_EACH_TRANSITION (old, dfa, numbering.representatives[state]) {
            transitions[count] = (Transition){old->class_id, number_of(&numbering, old->target)};
            count += transitions[count].target != NONE;
        }
        labels[state] = dfa->labels[numbering.representatives[state]];
        first[state + 1] = count;
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t *block = &blocks->block_of[state];
        *block = *block != NONE ? numbering.number_of_block[*block] : NONE;
    }
    blocks->block_count = numbering.count;
    arena_release(arena, numbering.number_of_block);
    arena_release(arena, numbering.representatives);

    transitions = arena_resize(arena, transitions, count, sizeof *transitions);
    Dfa *result = arena_copy(arena, dfa, 1, sizeof *dfa);
    result->state_count = numbering.count;
    result->first_transition = first;
    result->transitions = transitions;
    result->labels = labels;
    result->starts = starts;
    merge_classes(arena, result, first, transitions);
    return result;
}
