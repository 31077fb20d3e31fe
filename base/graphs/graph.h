// Directed graphs, as Buckets that list the successors of each node.
#ifndef BASE_GRAPHS_GRAPH_H
#define BASE_GRAPHS_GRAPH_H

#include "base/vector.h"

// Arcs that are still being collected.
typedef struct {
    IdVector sources;
    IdVector targets;
} Arcs;

static inline void arcs_add(Arena *arena, Arcs *arcs, uint32_t source, uint32_t target) {
    PUSH(arena, &arcs->sources, source);
    PUSH(arena, &arcs->targets, target);
}

// Each node's successors keep the order of their arcs.
static inline Buckets graph_of_arcs(Arena *arena, const Arcs *arcs, uint32_t node_count) {
    return buckets_of_values(arena, arcs->sources.items, ids_of(&arcs->targets), node_count);
}

// The graph with each arc turned round.
Buckets graph_transposed(Arena *arena, const Buckets *successors, uint32_t node_count);

// Extends `marked` to every node that the graph leads to from a marked one.
void mark_reachable(Arena *arena, const Buckets *successors, bool *marked, uint32_t node_count);

// The nodes that no cycle leads to, each before its successors.
Ids topological_order(Arena *arena, const Buckets *successors, uint32_t node_count);

typedef struct {
    uint32_t past_cycles; // how many nodes lie on a cycle, or past one
    uint32_t depth;       // the arcs of a longest path among the others
} GraphShape;

GraphShape graph_shape(Arena *arena, const Buckets *successors, uint32_t node_count);

static inline bool has_cycle(Arena *arena, const Buckets *successors, uint32_t node_count) {
    return graph_shape(arena, successors, node_count).past_cycles > 0;
}

#endif
