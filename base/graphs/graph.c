#include "base/graphs/graph.h"

Buckets graph_transposed(Arena *arena, const Buckets *successors, uint32_t node_count) {
    const uint32_t count = successors->offsets[node_count];
    uint32_t *sources = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t node = 0; node < node_count; node++) {
        for (uint32_t i = successors->offsets[node]; i < successors->offsets[node + 1]; i++) {
            sources[i] = node;
        }
    }
    const Buckets predecessors =
        buckets_of_values(arena, successors->items, (Ids){sources, count}, node_count);
    arena_release(arena, sources);
    return predecessors;
}

void mark_reachable(Arena *arena, const Buckets *successors, bool *marked, uint32_t node_count) {
    uint32_t *queue = NEW_ARRAY(arena, uint32_t, node_count);
    uint32_t count = 0;
    for (uint32_t node = 0; node < node_count; node++) {
        if (marked[node]) {
            queue[count++] = node;
        }
    }
    for (uint32_t done = 0; done < count && count < node_count; done++) {
        const Ids next = bucket(successors, queue[done]);
        for (uint32_t i = 0; i < next.count; i++) {
            if (!marked[next.items[i]]) {
                marked[next.items[i]] = true;
                queue[count++] = next.items[i];
            }
        }
    }
    arena_release(arena, queue);
}

// Kahn's method: nodes that nothing leads to are taken away, and only a cycle stops that.
Ids topological_order(Arena *arena, const Buckets *successors, uint32_t node_count) {
    uint32_t *ways_in = NEW_ARRAY(arena, uint32_t, node_count);
    uint32_t *taken = NEW_ARRAY(arena, uint32_t, node_count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < successors->offsets[node_count]; i++) {
        ways_in[successors->items[i]]++;
    }
    for (uint32_t node = 0; node < node_count; node++) {
        taken[count] = node;
        count += ways_in[node] == 0;
    }
    for (uint32_t done = 0; done < count; done++) {
        const Ids next = bucket(successors, taken[done]);
        for (uint32_t i = 0; i < next.count; i++) {
            if (--ways_in[next.items[i]] == 0) {
                taken[count++] = next.items[i];
            }
        }
    }
    arena_release(arena, ways_in);
    return (Ids){taken, count};
}

GraphShape graph_shape(Arena *arena, const Buckets *successors, uint32_t node_count) {
    Arena *scratch = arena_child(arena);
    const Ids order = topological_order(scratch, successors, node_count);
    uint32_t *depths = NEW_ARRAY(scratch, uint32_t, node_count);
    GraphShape shape = {node_count - order.count, 0};
    for (uint32_t done = 0; done < order.count; done++) {
        const uint32_t depth = depths[order.items[done]];
        const Ids next = bucket(successors, order.items[done]);
        shape.depth = MAX(shape.depth, depth);
        for (uint32_t i = 0; i < next.count; i++) {
            depths[next.items[i]] = MAX(depths[next.items[i]], depth + 1);
        }
    }
    arena_destroy(scratch);
    return shape;
}
