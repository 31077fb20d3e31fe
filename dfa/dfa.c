#include "dfa/dfa.h"

void dfa_fill_row(const Dfa *dfa, uint32_t state, uint32_t *targets) {
    for (uint32_t i = 0; i < dfa->class_count; i++) {
        targets[i] = NONE;
    }
    if (state != NONE) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            targets[transition->class_id] = transition->target;
        }
    }
}

uint32_t dfa_follow(const Dfa *dfa, uint32_t state, uint32_t class_id) {
    if (state == NONE) {
        return NONE;
    }
    const Transition *row = dfa->transitions + dfa->first_transition[state];
    const uint32_t degree = dfa_degree(dfa, state);
    const uint32_t missing = dfa->class_count - degree;
    uint32_t low = class_id > missing ? class_id - missing : 0;
    for (uint32_t high = MIN(degree, class_id + 1); low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (row[middle].class_id == class_id) {
            return row[middle].target;
        }
        if (row[middle].class_id < class_id) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NONE;
}

uint32_t dfa_verdict(const Dfa *dfa, uint32_t state, Side after) {
    if (state == NONE || dfa->labels[state] == 0) {
        return 0;
    }
    return interned_ids(&dfa->verdicts->labels, dfa->labels[state]).items[after];
}

bool dfa_looks_ahead(const Dfa *dfa, uint32_t state) {
    for (Side side = 1; side < SIDE_COUNT; side++) {
        if (dfa_verdict(dfa, state, side) != dfa_accepts(dfa, state)) {
            return true;
        }
    }
    return false;
}

bool dfa_is_start(const Dfa *dfa, uint32_t state) {
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (dfa_start(dfa, 0, side) == state) {
            return true;
        }
    }
    return false;
}

bool dfa_looks_behind(const Dfa *dfa) {
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        if (dfa->starts[i] != dfa_start(dfa, i / SIDE_COUNT, SIDE_EDGE)) {
            return true;
        }
    }
    return false;
}

uint32_t dfa_complete_state_count(const Dfa *dfa) {
    bool needs_dead = dfa_transition_count(dfa) < (uint64_t)dfa->state_count * dfa->class_count;
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        needs_dead = needs_dead || dfa->starts[i] == NONE;
    }
    return dfa->state_count + needs_dead;
}

const Dfa *dfa_completed(Arena *arena, const Dfa *dfa) {
    const uint32_t dead = dfa->state_count;
    const uint32_t count = dfa_complete_state_count(dfa);
    Transition *transitions = NEW_ARRAY(arena, Transition, (size_t)count * dfa->class_count);
    uint32_t *first = NEW_ARRAY(arena, uint32_t, (size_t)count + 1);
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, dfa_start_count(dfa));
    for (uint32_t state = 0; state < count; state++) {
        for (uint32_t class_id = 0; class_id < dfa->class_count; class_id++) {
            const uint32_t target = state < dead ? dfa_follow(dfa, state, class_id) : NONE;
            transitions[first[state] + class_id] = (Transition){class_id, MIN(target, dead)};
        }
        labels[state] = state < dead ? dfa->labels[state] : 0;
        first[state + 1] = first[state] + dfa->class_count;
    }
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        starts[i] = MIN(dfa->starts[i], dead);
    }
    const Dfa complete = {
        dfa->alphabet, dfa->class_count, dfa->class_of,    count, first, transitions,
        labels,        dfa->verdicts,    dfa->entry_count, starts};
    return arena_copy(arena, &complete, 1, sizeof complete);
}

Buckets dfa_predecessors(Arena *arena, const Dfa *dfa) {
    const uint32_t count = dfa_transition_count(dfa);
    uint32_t *sources = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        for (uint32_t i = dfa->first_transition[state]; i < dfa->first_transition[state + 1]; i++) {
            sources[i] = state;
            targets[i] = dfa->transitions[i].target;
        }
    }
    const Buckets predecessors =
        buckets_of_values(arena, targets, (Ids){sources, count}, dfa->state_count);
    arena_release(arena, sources);
    arena_release(arena, targets);
    return predecessors;
}

Dfa *dfa_renamed(Arena *arena, const Dfa *dfa, const uint32_t *renamed) {
    const Interner *old = &dfa->verdicts->labels;
    Verdicts *verdicts = verdicts_make(arena);
    uint32_t *new_labels = NEW_ARRAY(arena, uint32_t, interner_count(old));
    for (uint32_t label = 0; label < interner_count(old); label++) {
        uint32_t by_side[SIDE_COUNT];
        for (Side side = 0; side < SIDE_COUNT; side++) {
            by_side[side] = renamed[interned_ids(old, label).items[side]];
        }
        new_labels[label] = intern_ids(&verdicts->labels, (Ids){by_side, SIDE_COUNT});
    }
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        labels[state] = new_labels[dfa->labels[state]];
    }
    Dfa *result = arena_copy(arena, dfa, 1, sizeof *dfa);
    result->labels = labels;
    result->verdicts = verdicts;
    return result;
}

Dfa *dfa_judged(Arena *arena, const Dfa *dfa, uint32_t (*judge)(Ids matching)) {
    const Interner *lists = &dfa->verdicts->rule_lists;
    uint32_t *renamed = NEW_ARRAY(arena, uint32_t, interner_count(lists));
    for (uint32_t list = 0; list < interner_count(lists); list++) {
        renamed[list] = judge(interned_ids(lists, list));
    }
    return dfa_renamed(arena, dfa, renamed);
}

Verdicts *verdicts_make(Arena *arena) {
    Verdicts *verdicts = NEW(arena, Verdicts);
    *verdicts = (Verdicts){interner_make(arena), interner_make(arena)};
    verdicts_plain_label(verdicts, 0);
    return verdicts;
}

uint32_t verdicts_plain_label(Verdicts *verdicts, uint32_t verdict) {
    uint32_t by_side[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        by_side[side] = verdict;
    }
    return intern_ids(&verdicts->labels, (Ids){by_side, SIDE_COUNT});
}
