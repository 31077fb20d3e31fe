#include "lookaround/state_facts.h"

#include "base/graphs/graph.h"
#include "lookaround/memory.h"

// A graph with its edges reversed.
typedef struct {
    IdVector targets;
    IdVector sources;
} Graph;

static void link_back(Arena *arena, Graph *graph, uint32_t source, uint32_t target) {
    PUSH(arena, &graph->targets, target);
    PUSH(arena, &graph->sources, source);
}

static void spread(Arena *arena, const Graph *graph, bool *marked, uint32_t count) {
    const Buckets predecessors =
        buckets_of_values(arena, graph->targets.items, ids_of(&graph->sources), count);
    mark_reachable(arena, &predecessors, marked, count);
}

static bool asks_about_before(uint32_t label) {
    return is_empty_move(label) &&
           (label & ALWAYS) != assertion_between(ANY_SIDE, label & ANY_SIDE);
}

// The variables that a mark asks about.
static uint32_t variables_used(Mark mark) {
    const MemoryKind kind = memory_kind(mark_value(mark));
    if (mark_kind(mark) != MARK_MEMORY) {
        return 0;
    }
    if (kind == MEMORY_IS_SET || kind == MEMORY_IS_UNSET || kind == MEMORY_RECALL) {
        return 1U << memory_argument(mark_value(mark));
    }
    return kind == MEMORY_ORIGIN ? ORIGIN_BIT : kind == MEMORY_CALL ? ORIGIN_BIT - 1 : 0;
}

// Those that it sets.
static uint32_t variables_set(Mark mark) {
    const MemoryKind kind = memory_kind(mark_value(mark));
    return mark_kind(mark) == MARK_MEMORY && (kind == MEMORY_CLOSE || kind == MEMORY_FORGET)
               ? 1U << memory_argument(mark_value(mark))
               : 0;
}

// A thread in a state has already passed its mark.
static void find_live(Arena *arena, const Nfa *nfa, const Graph *graph, uint32_t *live) {
    const Buckets predecessors =
        buckets_of_values(arena, graph->targets.items, ids_of(&graph->sources), nfa->state_count);
    IdVector changed = {0};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        if (variables_used(nfa_mark(nfa, state)) != 0) {
            PUSH(arena, &changed, state);
        }
    }
    while (changed.count > 0) {
        const uint32_t state = POP(&changed);
        const Mark mark = nfa_mark(nfa, state);
        const uint32_t before = (live[state] & ~variables_set(mark)) | variables_used(mark);
        const Ids sources = bucket(&predecessors, state);
        for (uint32_t i = 0; i < sources.count; i++) {
            if (before & ~live[sources.items[i]]) {
                live[sources.items[i]] |= before;
                PUSH(arena, &changed, sources.items[i]);
            }
        }
    }
}

static void find_contexts(Arena *arena, const Nfa *nfa, StateFacts *facts) {
    Graph graph = {0};
    bool *is_listed = NEW_ARRAY(arena, bool, facts->bodies.count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        const Mark mark = nfa_mark(nfa, state);
        const uint32_t body = mark_value(mark) >> LOOK_FLAG_BITS;
        if (mark_kind(mark) == MARK_FOLLOW ||
            (mark_kind(mark) == MARK_LOOK && !(mark_value(mark) & LOOK_BEHIND))) {
            link_back(arena, &graph, state, facts->bodies.items[body]);
        } else if (mark_kind(mark) == MARK_LOOK) {
            facts->needs_context[state] = true;
            if (!is_listed[body]) {
                is_listed[body] = true;
                PUSH(arena, &facts->behind, body);
            }
        }
        FOR_EACH_EDGE (edge, nfa, state) {
            facts->needs_context[state] |= asks_about_before(edge->label);
            link_back(arena, &graph, state, edge->target);
        }
    }
    spread(arena, &graph, facts->needs_context, nfa->state_count);
    find_live(arena, nfa, &graph, facts->live);
}

// Of the operations on memory, most only take notes.
static bool may_fail(Mark mark) {
    const MemoryKind kind = memory_kind(mark_value(mark));
    if (mark_kind(mark) != MARK_MEMORY) {
        return mark_kind(mark) == MARK_LOOK || mark_kind(mark) == MARK_PROGRESS;
    }
    return kind == MEMORY_IS_SET || kind == MEMORY_IS_UNSET || kind == MEMORY_RECALL ||
           kind == MEMORY_EXPECT || kind == MEMORY_DONE || kind == MEMORY_ORIGIN;
}

// The marks that end a goal or may ask something are not passed.
static void find_done(Arena *arena, const Nfa *nfa, StateFacts *facts) {
    Graph graph = {0};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        const MarkKind kind = mark_kind(nfa_mark(nfa, state));
        facts->is_done[state] = nfa->rules[state] != 0 || kind == MARK_COMMIT;
        FOR_EACH_EDGE (edge, nfa, state) {
            if (edge->label == EPSILON && kind != MARK_ATOMIC && !may_fail(nfa_mark(nfa, state))) {
                link_back(arena, &graph, state, edge->target);
            }
        }
    }
    spread(arena, &graph, facts->is_done, nfa->state_count);
}

StateFacts state_facts_of(Arena *arena, const Nfa *nfa, uint32_t rule_count) {
    const Ids starts = bucket(&nfa->starts, 0);
    StateFacts facts = {.bodies = {starts.items + rule_count, starts.count - rule_count},
                        .needs_context = NEW_ARRAY(arena, bool, nfa->state_count),
                        .is_done = NEW_ARRAY(arena, bool, nfa->state_count),
                        .live = NEW_ARRAY(arena, uint32_t, nfa->state_count)};
    find_contexts(arena, nfa, &facts);
    find_done(arena, nfa, &facts);
    return facts;
}
