// A required literal begins at the start, or at a state that every path to a match passes. All such
// states lie on any one path. Walking along it and exploring each detour, a state is one of them
// if no detour from before it rejoins the path after it.
//
// Alternatives may also each have a byte, as -x|y- has. The states that read it then stand
// together.
#include "prefilter/required_literals.h"

#include "nfa/closure.h"

// Bounds the time spent on patterns such as long literals, where every state is one.
enum { MAX_LITERALS = 128, MAX_SHARED_BYTES = 8 };

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    Closure closure;
    IdVector frontier;
    RequiredLiterals found;

    IdVector path;
    uint32_t *place_on_path; // by state, or NONE
    bool *explored;
    uint32_t farthest; // place that a detour has rejoined; the path's length if one accepted
    ByteSet approach;
    ByteSet loops;
    const uint32_t *components;
} Explorer;

static void add_literal(Explorer *self, Ids states, uint32_t max_approach) {
    RequiredLiteral literal = {.states = states,
                               .approach = self->approach,
                               .loops = self->loops,
                               .max_approach = max_approach};
    for (; literal.length < MAX_LITERAL_LENGTH; literal.length++) {
        closure_begin(&self->closure, ALWAYS);
        closure_add(&self->closure, states);
        if (self->closure.rule_count > 0 || self->closure.move_count == 0) {
            break;
        }
        self->frontier.count = 0;
        for (uint32_t i = 0; i < self->closure.move_count; i++) {
            const NfaEdge move = self->closure.moves[i];
            byte_set_add_ranges(&literal.bytes[literal.length], nfa_symbols(self->nfa, move.label));
            PUSH(self->arena, &self->frontier, move.target);
        }
        states = ids_of(&self->frontier);
    }
    if (literal.length > 0 || self->found.count == 0) {
        PUSH(self->arena, &self->found, literal);
    }
}

// Finds a shortest path to a match. It is stored from its end to its start.
static void find_path(Explorer *self) {
    const Nfa *nfa = self->nfa;
    uint32_t *parents = ids_unset(self->arena, nfa->state_count);
    IdVector queue = {0};
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        parents[starts.items[i]] = starts.items[i];
        PUSH(self->arena, &queue, starts.items[i]);
    }
    uint32_t done = 0;
    for (; done < queue.count && nfa->rules[queue.items[done]] == 0; done++) {
        const uint32_t state = queue.items[done];
        FOR_EACH_EDGE (edge, nfa, state) {
            if (parents[edge->target] == NONE) {
                parents[edge->target] = state;
                PUSH(self->arena, &queue, edge->target);
            }
        }
    }
    for (uint32_t state = done < queue.count ? queue.items[done] : NONE; state != NONE;
         state = parents[state] != state ? parents[state] : NONE) {
        PUSH(self->arena, &self->path, state);
    }
    for (uint32_t i = 0; i < self->path.count; i++) {
        self->place_on_path[self->path.items[i]] = self->path.count - 1 - i;
    }
}

static void reach(Explorer *self, uint32_t state) {
    if (self->place_on_path[state] != NONE) {
        self->farthest = MAX(self->farthest, self->place_on_path[state]);
    } else if (!self->explored[state]) {
        self->explored[state] = true;
        PUSH(self->arena, &self->frontier, state);
    }
}

// Follows all edges from the frontier until they meet the path.
static void explore_detours(Explorer *self) {
    while (self->frontier.count > 0) {
        const uint32_t state = POP(&self->frontier);
        self->farthest = self->nfa->rules[state] != 0 ? self->path.count : self->farthest;
        FOR_EACH_EDGE (edge, self->nfa, state) {
            if (!is_empty_move(edge->label)) {
                byte_set_add_ranges(&self->approach, nfa_symbols(self->nfa, edge->label));
            }
            if (!is_empty_move(edge->label) &&
                self->components[edge->target] == self->components[state]) {
                byte_set_add_ranges(&self->loops, nfa_symbols(self->nfa, edge->label));
            }
            reach(self, edge->target);
        }
    }
}

// Counts the bytes on the way to each state, but not those read in a loop.
typedef struct {
    uint32_t *components; // of states that lead to each other, in topological order
    uint32_t *distances;  // by component
} Distances;

static Distances longest_distances(Arena *arena, const Nfa *nfa) {
    Distances found = {nfa_components(arena, nfa), NEW_ARRAY(arena, uint32_t, nfa->state_count)};
    const Buckets order =
        buckets_by_key(arena, found.components, nfa->state_count, nfa->state_count);
    for (uint32_t i = 0; i < nfa->state_count; i++) {
        const uint32_t own = found.components[order.items[i]];
        FOR_EACH_EDGE (edge, nfa, order.items[i]) {
            const uint32_t next = found.components[edge->target];
            found.distances[next] =
                MAX(found.distances[next],
                    found.distances[own] + (next != own && !is_empty_move(edge->label)));
        }
    }
    return found;
}

static bool reads_label(const Nfa *nfa, uint32_t state, uint32_t label) {
    bool reads = false;
    FOR_EACH_EDGE (edge, nfa, state) {
        reads = reads || edge->label == label;
    }
    return reads;
}

// Explores anew, up to the states that read the label. If no match is found, they are a literal's.
static void try_label(Explorer *self, uint32_t label, const Distances *distances) {
    const Nfa *nfa = self->nfa;
    IdVector readers = {0};
    uint32_t farthest = 0;
    self->approach = self->loops = (ByteSet){0};
    self->farthest = self->frontier.count = 0;
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        self->explored[state] = false;
        self->place_on_path[state] = reads_label(nfa, state, label) ? 0 : NONE;
        if (self->place_on_path[state] == 0) {
            PUSH(self->arena, &readers, state);
            farthest = MAX(farthest, distances->distances[distances->components[state]]);
        }
    }
    for (uint32_t i = 0; i < bucket(&nfa->starts, 0).count; i++) {
        reach(self, nfa->starts.items[i]);
    }
    explore_detours(self);
    if (self->farthest == 0 && readers.count > 1 && byte_set_size(&self->approach) > 0) {
        add_literal(self, ids_of(&readers), farthest);
    }
}

// Each such byte lies on the path too.
static void try_shared_bytes(Explorer *self, const Distances *distances) {
    Interner labels = interner_make(self->arena);
    for (uint32_t place = 0; place < self->path.count; place++) {
        FOR_EACH_EDGE (edge, self->nfa, self->path.items[place]) {
            const Ranges bytes =
                is_empty_move(edge->label) ? (Ranges){0} : nfa_symbols(self->nfa, edge->label);
            const uint32_t known = interner_count(&labels);
            if (bytes.count == 1 && bytes.items[0].low == bytes.items[0].high &&
                known < MAX_SHARED_BYTES && intern_ids(&labels, (Ids){&edge->label, 1}) == known) {
                try_label(self, edge->label, distances);
            }
        }
    }
}

RequiredLiterals required_literals_of(Arena *arena, const Nfa *nfa) {
    Explorer self = {.arena = arena,
                     .nfa = nfa,
                     .closure = closure_make(arena, nfa, false),
                     .place_on_path = ids_unset(arena, nfa->state_count),
                     .explored = NEW_ARRAY(arena, bool, nfa->state_count)};
    const Distances distances = longest_distances(arena, nfa);
    self.components = distances.components;
    const Ids starts = bucket(&nfa->starts, 0);
    add_literal(&self, starts, 0);
    find_path(&self);
    self.frontier.count = 0;
    for (uint32_t i = 0; i < starts.count; i++) {
        reach(&self, starts.items[i]);
    }
    for (uint32_t place = 0; place < self.path.count && self.found.count < MAX_LITERALS; place++) {
        const uint32_t *state = &self.path.items[self.path.count - 1 - place];
        explore_detours(&self);
        if (self.farthest <= place && byte_set_size(&self.approach) > 0) {
            add_literal(&self, (Ids){state, 1}, distances.distances[distances.components[*state]]);
        }
        self.frontier.count = 0;
        PUSH(arena, &self.frontier, *state);
    }
    try_shared_bytes(&self, &distances);
    return self.found;
}

// The expected length of a run of these bytes.
static double run_of(const ByteSet *set) {
    return 1 / MAX(1 - byte_set_frequency(set), 0.004) - 1;
}

double required_literal_cost(const RequiredLiteral *literal, Estimate estimate) {
    // For each place that passes, and for each byte that is backed up over from there.
    const double stop_cycles = 40;
    const double cycles_to_back_up = 5;
    const double loops = run_of(&literal->loops);
    const double backed =
        MIN(run_of(&literal->approach), loops + literal->max_approach * (1 + loops));
    return estimate.cycles + estimate.passing * (stop_cycles + cycles_to_back_up * backed);
}

double dependent_share(double share) {
    const double rarity = (1 - share) * (1 - share);
    return share * (1 + 2 * rarity * rarity);
}
