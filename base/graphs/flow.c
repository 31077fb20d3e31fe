#include "base/graphs/flow.h"

#include "base/failure.h"

#include <float.h>
#include <string.h>

void network_connect(Network *network, uint32_t from, uint32_t to, double capacity) {
    PUSH(network->arena, &network->origins, from);
    PUSH(network->arena, &network->origins, to);
    PUSH(network->arena, &network->capacities, capacity);
    PUSH(network->arena, &network->capacities, 0);
}

typedef struct {
    Network *network;
    Buckets leaving;
    uint32_t *arrivals; // by node: the arc that the latest search came by, or NONE
    IdVector queue;
} Search;

// Breadth first. Returns whether the sink can still be reached.
static bool find_path(Search *self, double negligible) {
    const Network *network = self->network;
    memset(self->arrivals, 0xFF, ((size_t)network->sink + 1) * sizeof *self->arrivals);
    self->arrivals[network->source] = self->queue.count = 0;
    PUSH(network->arena, &self->queue, network->source);
    for (uint32_t done = 0; done < self->queue.count && self->arrivals[network->sink] == NONE;
         done++) {
        const Ids arcs = bucket(&self->leaving, self->queue.items[done]);
        for (uint32_t i = 0; i < arcs.count; i++) {
            const uint32_t target = network->origins.items[arcs.items[i] ^ 1];
            if (network->capacities.items[arcs.items[i]] > negligible &&
                self->arrivals[target] == NONE) {
                self->arrivals[target] = arcs.items[i];
                PUSH(network->arena, &self->queue, target);
            }
        }
    }
    spend_steps(network->arena, self->queue.count);
    return self->arrivals[network->sink] != NONE;
}

// Pushes what that path can take, and returns how much.
static double augment(const Search *self) {
    const Network *network = self->network;
    double *capacities = network->capacities.items;
    double flow = DBL_MAX;
    for (uint32_t node = network->sink; node != network->source;
         node = network->origins.items[self->arrivals[node]]) {
        flow = MIN(flow, capacities[self->arrivals[node]]);
    }
    for (uint32_t node = network->sink; node != network->source;
         node = network->origins.items[self->arrivals[node]]) {
        capacities[self->arrivals[node]] -= flow;
        capacities[self->arrivals[node] ^ 1] += flow;
    }
    return flow;
}

const bool *network_cut(Network *network, double most, double negligible) {
    Arena *arena = network->arena;
    const uint32_t count = network->sink + 1;
    Search search = {network,
                     buckets_by_key(arena, network->origins.items, network->origins.count, count),
                     NEW_ARRAY(arena, uint32_t, count),
                     {0}};
    for (double total = 0; find_path(&search, negligible);) {
        if ((total += augment(&search)) > most) {
            return NULL;
        }
    }
    bool *is_reached = NEW_ARRAY(arena, bool, count);
    for (uint32_t node = 0; node < count; node++) {
        is_reached[node] = search.arrivals[node] != NONE;
    }
    return is_reached;
}
