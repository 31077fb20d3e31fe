#include "tagged/dfa/overrun.h"

#include "base/graphs/graph.h"
#include "runtime/runtime.h"

enum { END_SLOT = 1 };

bool tdfa_can_overrun(Arena *arena, const Tdfa *tdfa) {
    Arena *scratch = arena_child(arena);
    const Buckets predecessors = tdfa_predecessors(scratch, tdfa, true);
    const bool can = has_cycle(scratch, &predecessors, tdfa->state_count);
    arena_destroy(scratch);
    return can;
}

// A node is a state, and a source whose value there will end a match. An arc leads to where that
// value was a symbol earlier, so the longest path is its greatest age.
typedef struct {
    Arena *arena;
    const Tdfa *tdfa;
    Interner nodes;
    Arcs arcs;
} Ages;

static uint32_t node_of(Ages *self, uint32_t state, uint32_t source) {
    return is_register(source) || source == SOURCE_START
               ? intern_ids(&self->nodes, (Ids){(uint32_t[]){state, source}, 2})
               : NONE;
}

// Returns the greatest distance that a report takes off a position.
static uint32_t add_reported_ends(Ages *self) {
    uint32_t distance = 0;
    for (uint32_t state = 0; state < self->tdfa->state_count; state++) {
        FOR_EACH_TAGGED_EDGE (edge, self->tdfa, state) {
            const Report report = tdfa_report(self->tdfa, edge->report);
            for (uint32_t i = 0; i < report.count; i++) {
                const SpanOutput *output = &report.outputs[i];
                if (output->slot == END_SLOT) {
                    node_of(self, state, output->source);
                    distance = MAX(distance, output->source != SOURCE_START
                                                 ? output->distance % MDFA_IN_CHARACTERS
                                                 : 0);
                }
            }
        }
    }
    return distance;
}

// The operations are done in turn, so they are undone from the last.
static uint32_t source_before(const Tdfa *tdfa, const TaggedEdge *edge, uint32_t source) {
    const Operations operations = tdfa_operations(tdfa, edge->operations);
    for (uint32_t i = operations.count; i-- > 0;) {
        source = operations.items[i].target == source ? operations.items[i].source : source;
    }
    return source;
}

static void add_arcs(Ages *self, uint32_t node, Ids predecessors) {
    const uint32_t state = interned_ids(&self->nodes, node).items[0];
    const uint32_t source = interned_ids(&self->nodes, node).items[1];
    for (uint32_t i = 0, latest = NONE; i < predecessors.count; i++) {
        FOR_EACH_TAGGED_EDGE (edge, self->tdfa, predecessors.items[i]) {
            const uint32_t earlier =
                edge->target == state
                    ? node_of(self, predecessors.items[i], source_before(self->tdfa, edge, source))
                    : NONE;
            if (earlier != NONE && earlier != latest) {
                arcs_add(self->arena, &self->arcs, node, earlier);
                latest = earlier;
            }
        }
    }
}

uint32_t tdfa_lag(Arena *arena, const Tdfa *tdfa) {
    if (!tdfa->is_complete) {
        return NONE;
    }
    Arena *scratch = arena_child(arena);
    const Buckets predecessors = tdfa_predecessors(scratch, tdfa, false);
    Ages self = {.arena = scratch, .tdfa = tdfa, .nodes = interner_make(scratch)};
    const uint32_t distance = add_reported_ends(&self);
    for (uint32_t node = 0; node < interner_count(&self.nodes); node++) {
        add_arcs(&self, node, bucket(&predecessors, interned_ids(&self.nodes, node).items[0]));
    }
    const uint32_t count = interner_count(&self.nodes);
    const Buckets earlier = graph_of_arcs(scratch, &self.arcs, count);
    const GraphShape shape = graph_shape(scratch, &earlier, count);
    arena_destroy(scratch);
    return shape.past_cycles > 0 ? NONE : shape.depth + (count > 0) + distance;
}

// A run is past a cycle of edges without a report, or its token ended within the depth of the other
// such edges and the lag. Tokens do not overlap, so one ends at each of those places at most.
uint32_t tdfa_most_failures(Arena *arena, const Tdfa *tdfa, uint32_t lag) {
    Arena *scratch = arena_child(arena);
    const Buckets predecessors = tdfa_predecessors(scratch, tdfa, true);
    const Buckets successors = graph_transposed(scratch, &predecessors, tdfa->state_count);
    const GraphShape shape = graph_shape(scratch, &successors, tdfa->state_count);
    arena_destroy(scratch);
    return MIN(shape.past_cycles + shape.depth + lag + 3, tdfa->state_count);
}
