#include "nfa/nfa.h"

#include "base/graphs/graph.h"

Buckets nfa_predecessors(Arena *arena, const Nfa *nfa, bool empty_moves_only) {
    const uint32_t count = nfa_edge_count(nfa);
    uint32_t *sources = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            const bool wanted = !empty_moves_only || is_empty_move(edge->label);
            sources[edge - nfa->edges] = state;
            targets[edge - nfa->edges] = wanted ? edge->target : NONE;
        }
    }
    const Buckets predecessors =
        buckets_of_values(arena, targets, (Ids){sources, count}, nfa->state_count);
    arena_release(arena, sources);
    arena_release(arena, targets);
    return predecessors;
}

void nfa_release(Arena *arena, const Nfa *nfa) {
    const void *arrays[] = {nfa->first_edge, nfa->edges, nfa->rules, nfa->spans, nfa->names};
    for (size_t i = 0; i < COUNT_OF(arrays); i++) {
        arena_release(arena, (void *)arrays[i]);
    }
}

uint32_t nfa_last_rule(const Nfa *nfa) {
    uint32_t last = 0;
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        last = MAX(last, nfa->rules[state]);
    }
    return last;
}

bool *nfa_accessible(Arena *arena, const Nfa *nfa) {
    bool *accessible = NEW_ARRAY(arena, bool, nfa->state_count);
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, nfa_edge_count(nfa));
    for (uint32_t i = 0; i < nfa_edge_count(nfa); i++) {
        targets[i] = nfa->edges[i].target;
    }
    for (uint32_t i = 0; i < nfa->starts.offsets[nfa->entry_count]; i++) {
        accessible[nfa->starts.items[i]] = true;
    }
    mark_reachable(arena, &(Buckets){(uint32_t *)nfa->first_edge, targets}, accessible,
                   nfa->state_count);
    arena_release(arena, targets);
    return accessible;
}

bool *nfa_live(Arena *arena, const Nfa *nfa) {
    bool *live = NEW_ARRAY(arena, bool, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        live[state] = nfa->rules[state] != 0;
    }
    const Buckets predecessors = nfa_predecessors(arena, nfa, false);
    mark_reachable(arena, &predecessors, live, nfa->state_count);
    return live;
}

bool nfa_is_deterministic(Arena *arena, const Nfa *nfa) {
    uint32_t *readers = ids_unset(arena, nfa->alphabet->count); // by symbol: the latest state
    bool deterministic = nfa->starts.offsets[nfa->entry_count] == nfa->entry_count;
    for (uint32_t state = 0; deterministic && state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            const Ranges symbols =
                is_empty_move(edge->label) ? (Ranges){0} : nfa_symbols(nfa, edge->label);
            deterministic = deterministic && !is_empty_move(edge->label);
            FOR_EACH_MEMBER (symbol, symbols) {
                deterministic = deterministic && readers[symbol] != state;
                readers[symbol] = state;
            }
        }
    }
    arena_release(arena, readers);
    return deterministic;
}

// By state: whether its empty moves lead to an assertion, or if `or_symbol` to either kind of test.
static const bool *meets_test(Arena *arena, const Nfa *nfa, bool or_symbol) {
    bool *meets = NEW_ARRAY(arena, bool, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            meets[state] = meets[state] ||
                           ((or_symbol || is_empty_move(edge->label)) && edge->label != EPSILON);
        }
    }
    const Buckets predecessors = nfa_predecessors(arena, nfa, true);
    mark_reachable(arena, &predecessors, meets, nfa->state_count);
    return meets;
}

const bool *nfa_meets_assertion(Arena *arena, const Nfa *nfa) {
    return meets_test(arena, nfa, false);
}

const bool *nfa_leads_on(Arena *arena, const Nfa *nfa) {
    return meets_test(arena, nfa, true);
}

bool nfa_has_assertions(const Nfa *nfa) {
    bool has = nfa->ignores_lookaround;
    for (uint32_t i = 0; !has && i < nfa_edge_count(nfa); i++) {
        has = is_empty_move(nfa->edges[i].label) && nfa->edges[i].label != EPSILON;
    }
    return has;
}

IdVector nfa_finishing_order(Arena *arena, const Nfa *nfa) {
    uint32_t *next_edge = ids_unset(arena, nfa->state_count);
    IdVector order = {0};
    IdVector path = {0};
    for (uint32_t root = 0; root < nfa->state_count; root++) {
        for (uint32_t state = root; next_edge[state] == NONE || path.count > 0;) {
            if (next_edge[state] == NONE) {
                next_edge[state] = nfa->first_edge[state];
                PUSH(arena, &path, state);
            }
            state = LAST(&path);
            if (next_edge[state] < nfa->first_edge[state + 1]) {
                state = nfa->edges[next_edge[state]++].target;
            } else {
                PUSH(arena, &order, state);
                path.count--;
            }
        }
    }
    return order;
}

// Kosaraju's method.
uint32_t *nfa_components(Arena *arena, const Nfa *nfa) {
    Arena *scratch = arena_child(arena);
    const Buckets predecessors = nfa_predecessors(scratch, nfa, false);
    uint32_t *components = ids_unset(arena, nfa->state_count);
    IdVector order = nfa_finishing_order(scratch, nfa);
    IdVector stack = {0};
    for (uint32_t component = 0; order.count > 0; component++) {
        for (PUSH(scratch, &stack, POP(&order)); stack.count > 0;) {
            const uint32_t state = POP(&stack);
            const Ids sources = components[state] == NONE ? bucket(&predecessors, state) : (Ids){0};
            components[state] = MIN(components[state], component);
            for (uint32_t i = 0; i < sources.count; i++) {
                PUSH(scratch, &stack, sources.items[i]);
            }
        }
    }
    arena_destroy(scratch);
    return components;
}
