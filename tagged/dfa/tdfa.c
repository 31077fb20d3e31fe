#include "tagged/dfa/tdfa.h"

Interner tdfa_lists(Arena *arena) {
    Interner lists = interner_make(arena);
    intern_ids(&lists, (Ids){0});
    return lists;
}

Operations tdfa_operations(const Tdfa *tdfa, uint32_t id) {
    const Ids list = interned_ids(&tdfa->operations, id);
    return (Operations){(const Operation *)list.items, list.count / 2};
}

Report tdfa_report(const Tdfa *tdfa, uint32_t id) {
    const Ids list = interned_ids(&tdfa->reports, id);
    return id != 0 ? (Report){list.items[0], (const SpanOutput *)(list.items + 1), list.count / 3}
                   : (Report){0};
}

Buckets tdfa_predecessors(Arena *arena, const Tdfa *tdfa, bool silent_only) {
    IdVector sources = {0};
    IdVector targets = {0};
    uint32_t *latest = ids_unset(arena, tdfa->state_count); // by target
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        FOR_EACH_TAGGED_EDGE (edge, tdfa, state) {
            if (is_state(edge->target) && latest[edge->target] != state &&
                !(silent_only && edge->report != 0)) {
                latest[edge->target] = state;
                PUSH(arena, &sources, state);
                PUSH(arena, &targets, edge->target);
            }
        }
    }
    const Buckets predecessors =
        buckets_of_values(arena, targets.items, ids_of(&sources), tdfa->state_count);
    arena_release(arena, latest);
    arena_release(arena, sources.items);
    arena_release(arena, targets.items);
    return predecessors;
}

TdfaSize tdfa_size(const Tdfa *tdfa) {
    TdfaSize size = {tdfa->state_count, tdfa->register_count, 0};
    for (const TaggedEdge *edge = tdfa->edges; edge < tdfa_row(tdfa, tdfa->state_count); edge++) {
        size.operations += tdfa_operations(tdfa, edge->operations).count;
    }
    return size;
}

bool tdfa_starts_only_at_edge(const Tdfa *tdfa) {
    bool only = true;
    for (uint32_t i = 0; i < tdfa->starts.count; i++) {
        only = only && (i % SIDE_COUNT == SIDE_EDGE || tdfa->starts.items[i] == TDFA_STOP);
    }
    return only;
}

bool tdfa_starts_only_from(const Tdfa *tdfa, uint32_t entry) {
    bool only = entry > 0;
    for (uint32_t i = 0; i < entry * SIDE_COUNT; i++) {
        only = only && tdfa->starts.items[i] == TDFA_STOP;
    }
    return only;
}

bool tdfa_always_skips_ahead(const Tdfa *tdfa) {
    bool all = tdfa->is_complete;
    for (uint32_t state = 0; all && state < tdfa->state_count; state++) {
        all = tdfa_skips_ahead(tdfa, state);
    }
    return all;
}
