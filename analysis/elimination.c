// State elimination (Brzozowski and McCluskey, 1963). The order decides the size of the result, so
// each step takes the state whose removal adds least, by the weight of Delgado and Morais (2004).
#include "analysis/elimination.h"

#include "base/failure.h"

// Paths through a state that may be joined in all, for each edge of the NFA and beyond that.
enum { STEPS_PER_EDGE = 8, SPARE_STEPS = 300000 };
enum { STEPS_PER_PATH = 200 }; // of the job's budget

typedef struct {
    uint32_t ends[2]; // its source and its target
    uint32_t term;    // NONE once it is gone
} Edge;

// Of the edges out of a state and of those into it, but for its loop.
typedef struct {
    IdVector edges[2]; // may still list some that are gone
    uint32_t counts[2];
    double sizes[2];
    uint32_t loop;
    bool is_gone;
} State;

typedef struct {
    double weight;
    uint32_t state;
} Candidate;

typedef struct {
    Terms *terms;
    State *states;
    Interner pairs;
    VECTOR(Edge) edges;
    VECTOR(Candidate) heap;
    uint64_t max_size;
    uint64_t steps_left;
} Eliminator;

static void set_term(Eliminator *self, Edge *edge, uint32_t term) {
    for (int end = 0; end < 2; end++) {
        State *state = &self->states[edge->ends[end]];
        state->counts[end] += (uint32_t)(term != NONE) - (edge->term != NONE);
        state->sizes[end] +=
            (double)term_size(self->terms, term) - (double)term_size(self->terms, edge->term);
    }
    edge->term = term;
}

static void connect(Eliminator *self, uint32_t source, uint32_t term, uint32_t target) {
    Arena *arena = self->terms->arena;
    if (self->steps_left-- == 0 || term_size(self->terms, term) > self->max_size) {
        fail(arena, PROBLEM_BUDGET, "the regex for this automaton would be too long to be of use");
    }
    spend_steps(arena, STEPS_PER_PATH);
    if (source == target) {
        self->states[source].loop = term_or(self->terms, self->states[source].loop, term);
        return;
    }
    const uint32_t id = intern_ids(&self->pairs, (Ids){(uint32_t[]){source, target}, 2});
    if (id == self->edges.count) {
        PUSH(arena, &self->edges, (Edge){{source, target}, NONE});
        PUSH(arena, &self->states[source].edges[0], id);
        PUSH(arena, &self->states[target].edges[1], id);
    }
    set_term(self, &self->edges.items[id], term_or(self->terms, self->edges.items[id].term, term));
}

// The small last term makes a long chain shrink evenly, not from one end.
static double weight_of(const Eliminator *self, uint32_t number) {
    const State *state = &self->states[number];
    const double outs = state->counts[0];
    const double ins = state->counts[1];
    return state->sizes[1] * (outs - 1) + state->sizes[0] * (ins - 1) +
           (double)term_size(self->terms, state->loop) * (ins * outs - 1) +
           (state->sizes[0] + state->sizes[1]) / 1e6;
}

static void offer(Eliminator *self, uint32_t state) {
    const Candidate candidate = {weight_of(self, state), state};
    PUSH(self->terms->arena, &self->heap, candidate);
    uint32_t place = self->heap.count - 1;
    for (; place > 0 && self->heap.items[(place - 1) / 2].weight > candidate.weight;
         place = (place - 1) / 2) {
        self->heap.items[place] = self->heap.items[(place - 1) / 2];
    }
    self->heap.items[place] = candidate;
}

static Candidate take_lightest(Eliminator *self) {
    Candidate *heap = self->heap.items;
    const Candidate lightest = heap[0];
    const Candidate last = POP(&self->heap);
    uint32_t place = 0;
    for (uint32_t child; (child = 2 * place + 1) < self->heap.count; place = child) {
        child += child + 1 < self->heap.count && heap[child + 1].weight < heap[child].weight;
        if (heap[child].weight >= last.weight) {
            break;
        }
        heap[place] = heap[child];
    }
    heap[place] = last;
    return lightest;
}

static void drop_gone(const Eliminator *self, IdVector *edges) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < edges->count; i++) {
        edges->items[kept] = edges->items[i];
        kept += self->edges.items[edges->items[i]].term != NONE;
    }
    edges->count = kept;
}

static void eliminate(Eliminator *self, State *state) {
    const uint32_t loop = term_star(self->terms, state->loop);
    drop_gone(self, &state->edges[0]);
    drop_gone(self, &state->edges[1]);
    for (uint32_t i = 0; i < state->edges[1].count; i++) {
        const Edge in = self->edges.items[state->edges[1].items[i]];
        const uint32_t approach = term_then(self->terms, in.term, loop);
        for (uint32_t j = 0; j < state->edges[0].count; j++) {
            const Edge out = self->edges.items[state->edges[0].items[j]];
            connect(self, in.ends[0], term_then(self->terms, approach, out.term), out.ends[1]);
        }
    }
    state->is_gone = true;
    for (int end = 0; end < 2; end++) {
        for (uint32_t i = 0; i < state->edges[end].count; i++) {
            Edge *edge = &self->edges.items[state->edges[end].items[i]];
            set_term(self, edge, NONE);
            offer(self, edge->ends[!end]);
        }
    }
}

// Two more states, the last, become the only start and the only accepting one.
static void add_edges(Eliminator *self, const Nfa *nfa) {
    const Ids starts = bucket(&nfa->starts, 0);
    for (uint32_t i = 0; i < starts.count; i++) {
        connect(self, nfa->state_count, EMPTY_TERM, starts.items[i]);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            const uint32_t term = is_empty_move(edge->label)
                                      ? EMPTY_TERM
                                      : term_set(self->terms, nfa_symbols(nfa, edge->label));
            connect(self, state, term, edge->target);
        }
        if (nfa->rules[state] != 0) {
            connect(self, state, EMPTY_TERM, nfa->state_count + 1);
        }
    }
}

uint32_t eliminate_states(Terms *terms, const Nfa *nfa, uint64_t max_size) {
    const uint32_t count = nfa->state_count;
    Eliminator self = {.terms = terms,
                       .states = NEW_ARRAY(terms->arena, State, (size_t)count + 2),
                       .pairs = interner_make(terms->arena),
                       .max_size = max_size,
                       .steps_left =
                           SPARE_STEPS + STEPS_PER_EDGE * ((uint64_t)nfa_edge_count(nfa) + count)};
    for (uint32_t state = 0; state < count + 2; state++) {
        self.states[state].loop = NONE;
    }
    add_edges(&self, nfa);
    for (uint32_t state = 0; state < count; state++) {
        offer(&self, state);
    }
    // A state is offered again whenever its weight changes, and the stale offers are passed over.
    while (self.heap.count > 0) {
        const Candidate next = take_lightest(&self);
        if (next.state < count && !self.states[next.state].is_gone &&
            next.weight == weight_of(&self, next.state)) {
            eliminate(&self, &self.states[next.state]);
        }
    }
    const uint32_t whole = intern_ids(&self.pairs, (Ids){(uint32_t[]){count, count + 1}, 2});
    return whole < self.edges.count ? self.edges.items[whole].term : NONE;
}
