#include "nfa/builder.h"

NfaBuilder builder_make(Arena *arena, const Alphabet *alphabet, Interner *sets) {
    if (!sets) {
        sets = NEW(arena, Interner);
        *sets = interner_make(arena);
    }
    return (NfaBuilder){.arena = arena, .alphabet = alphabet, .sets = sets, .entry_count = 1};
}

uint32_t builder_states(NfaBuilder *builder, uint32_t count) {
    const uint32_t first = builder->rules.count;
    for (uint32_t i = 0; i < count; i++) {
        PUSH(builder->arena, &builder->rules, 0);
    }
    return first;
}

void builder_arc(NfaBuilder *builder, uint32_t source, uint32_t label, uint32_t target) {
    PUSH(builder->arena, &builder->arcs, (Arc){source, label, target});
}

static void pad_marks(NfaBuilder *builder) {
    while (builder->marks.count < builder->rules.count) {
        PUSH(builder->arena, &builder->marks, MARK_NONE);
    }
}

void builder_mark(NfaBuilder *builder, uint32_t state, Mark mark) {
    pad_marks(builder);
    builder->marks.items[state] = mark;
}

void builder_start(NfaBuilder *builder, uint32_t entry, uint32_t state) {
    PUSH(builder->arena, &builder->start_entries, entry);
    PUSH(builder->arena, &builder->start_states, state);
}

void builder_insert(NfaBuilder *builder, const Fragment *fragment, uint32_t source,
                    uint32_t target) {
    const uint32_t ends[FRAGMENT_ENDS] = {source, target};
    const uint32_t shift =
        builder_states(builder, fragment->state_count - FRAGMENT_ENDS) - FRAGMENT_ENDS;
    for (uint32_t i = 0; i < fragment->arcs.count; i++) {
        const Arc arc = fragment->arcs.items[i];
        builder_arc(builder, arc.source < FRAGMENT_ENDS ? ends[arc.source] : arc.source + shift,
                    arc.label, arc.target < FRAGMENT_ENDS ? ends[arc.target] : arc.target + shift);
    }
}

uint32_t builder_range(NfaBuilder *builder, uint32_t low, uint32_t high) {
    return intern_ranges(builder->sets, (Ranges){&(Range){low, high}, 1});
}

uint32_t import_label(Interner *sets, const Nfa *other, uint32_t label) {
    return is_empty_move(label) || sets == other->sets
               ? label
               : intern_ranges(sets, nfa_symbols(other, label));
}

// A counting sort by source, as in buckets_of_values.
static void sort_edges(NfaBuilder *builder, Nfa *nfa) {
    const ArcVector *arcs = &builder->arcs;
    uint32_t *first_edge = NEW_ARRAY(builder->arena, uint32_t, (size_t)nfa->state_count + 2);
    NfaEdge *edges = NEW_ARRAY(builder->arena, NfaEdge, arcs->count);
    for (uint32_t i = 0; i < arcs->count; i++) {
        first_edge[arcs->items[i].source + 2]++;
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        first_edge[state + 2] += first_edge[state + 1];
    }
    for (uint32_t i = 0; i < arcs->count; i++) {
        const Arc arc = arcs->items[i];
        edges[first_edge[arc.source + 1]++] = (NfaEdge){arc.label, arc.target};
    }
    nfa->first_edge = first_edge;
    nfa->edges = edges;
}

Nfa *builder_finish(NfaBuilder *builder) {
    Nfa *nfa = NEW(builder->arena, Nfa);
    *nfa = (Nfa){.alphabet = builder->alphabet,
                 .sets = builder->sets,
                 .state_count = builder->rules.count,
                 .rules = builder->rules.items,
                 .entry_count = builder->entry_count,
                 .starts = buckets_of_values(builder->arena, builder->start_entries.items,
                                             ids_of(&builder->start_states), builder->entry_count)};
    if (builder->marks.count > 0) {
        pad_marks(builder);
        nfa->marks = builder->marks.items;
    }
    sort_edges(builder, nfa);
    arena_release(builder->arena, builder->arcs.items);
    return nfa;
}
