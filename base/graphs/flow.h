// A minimum cut, by Edmonds and Karp's algorithm for the maximum flow.
#ifndef BASE_GRAPHS_FLOW_H
#define BASE_GRAPHS_FLOW_H

#include "base/vector.h"

// Arcs come in pairs, each beside its reverse. The sink is the last node.
typedef struct {
    Arena *arena;
    uint32_t source;
    uint32_t sink;
    IdVector origins; // by arc
    VECTOR(double) capacities;
} Network;

void network_connect(Network *network, uint32_t from, uint32_t to, double capacity);

// By node: whether it is on the source's side of a minimum cut. NULL if that costs over `most`.
// An arc with a `negligible` capacity left counts as full. Spends the network.
const bool *network_cut(Network *network, double most, double negligible);

#endif
