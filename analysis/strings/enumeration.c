// A depth-first walk for each length, which takes only steps that can end in a match of that length
// (Ackerman and Shallit, 2009). So no time goes to dead ends.
#include "analysis/strings/enumeration.h"

#include "base/failure.h"

Enumeration enumeration_make(Arena *arena, const StringGraph *graph, Range lengths) {
    Enumeration self = {
        .arena = arena, .graph = graph, .lengths = lengths, .sets = interner_make(arena)};
    IdVector accepting = {0};
    for (uint32_t state = 0; state < graph->state_count; state++) {
        if (graph->accepts[state]) {
            PUSH(arena, &accepting, state);
        }
    }
    PUSH(arena, &self.accepting, intern_ids(&self.sets, ids_of(&accepting)));
    return self;
}

static uint32_t set_before(Enumeration *self, uint32_t set) {
    if (set == self->predecessors.count) {
        const Ids states = interned_ids(&self->sets, set);
        IdVector sources = {0};
        RESERVE(self->arena, &sources, 1);
        for (uint32_t i = 0; i < states.count; i++) {
            const Ids steps = bucket(&self->graph->entering, states.items[i]);
            for (uint32_t j = 0; j < steps.count; j++) {
                PUSH(self->arena, &sources, self->graph->steps[steps.items[j]].source);
            }
        }
        spend_steps(self->arena, 8ULL * sources.count);
        PUSH(self->arena, &self->predecessors,
             intern_ids(&self->sets, ids_sort_distinct(sources.items, sources.count)));
        arena_release(self->arena, sources.items);
    }
    return self->predecessors.items[set];
}

static bool accepts_length(const Enumeration *self, uint32_t state, uint32_t length) {
    return find_state(interned_ids(&self->sets, self->accepting.items[length]), state) != NONE;
}

// Adds the first step from `step` on that suits the state, and returns whether there is one.
static bool take_step(Enumeration *self, uint32_t state, uint32_t step) {
    const StringGraph *graph = self->graph;
    for (; step < graph->first_step[state + 1]; step++) {
        if (accepts_length(self, graph->steps[step].target,
                           self->lengths.low - self->path.count - 1)) {
            PUSH(self->arena, &self->path, step);
            PUSH(self->arena, &self->letters, graph->steps[step].letters.low);
            return true;
        }
    }
    return false;
}

// Changes the last letter that can be, and drops those after it.
static bool advance(Enumeration *self) {
    while (self->path.count > 0) {
        const Step *step = &self->graph->steps[LAST(&self->path)];
        if (LAST(&self->letters)++ < step->letters.high) {
            return true;
        }
        self->letters.count--;
        if (take_step(self, step->source, POP(&self->path) + 1)) {
            return true;
        }
    }
    return false;
}

static bool find_length(Enumeration *self) {
    for (; self->lengths.low <= self->lengths.high; self->lengths.low++) {
        while (self->accepting.count <= self->lengths.low &&
               interned_ids(&self->sets, LAST(&self->accepting)).count > 0) {
            const uint32_t set = set_before(self, LAST(&self->accepting));
            PUSH(self->arena, &self->accepting, set);
        }
        if (self->accepting.count <= self->lengths.low) {
            return false;
        }
        if (accepts_length(self, 0, self->lengths.low)) {
            return true;
        }
    }
    return false;
}

bool enumeration_next(Enumeration *self) {
    if (!self->has_string || !advance(self)) {
        self->lengths.low += self->has_string;
        if (!(self->has_string = find_length(self))) {
            return false;
        }
    }
    while (self->path.count < self->lengths.low) {
        const uint32_t state =
            self->path.count > 0 ? self->graph->steps[LAST(&self->path)].target : 0;
        take_step(self, state, self->graph->first_step[state]);
    }
    return true;
}
