#include "analysis/strings/graph.h"

#include "base/graphs/graph.h"

enum { TAIL_BITS = 6, MAX_TAILS = 3, FIRST_TAIL = 0x80, FIRST_SURROGATE = 0xD800 };

typedef VECTOR(Step) Steps;

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    Steps *tails;      // by state and count of continuation bytes: where their bits lead
    uint32_t *numbers; // by state of the DFA, with the dead one last; or NONE
    IdVector states;   // by number
    Steps steps;
} Builder;

static uint32_t dead_state(const Builder *self) {
    return self->dfa->state_count;
}

static uint32_t follow(const Builder *self, uint32_t state, uint32_t symbol) {
    return state == dead_state(self) ? state
                                     : MIN(dfa_step(self->dfa, state, symbol), dead_state(self));
}

static void add_step(Arena *arena, Steps *steps, Step step) {
    if (steps->count > 0 && LAST(steps).source == step.source &&
        LAST(steps).target == step.target && LAST(steps).letters.high + 1 == step.letters.low) {
        LAST(steps).letters.high = step.letters.high;
    } else if (step.letters.low <= step.letters.high) {
        PUSH(arena, steps, step);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): three deep
static const Steps *tails_of(Builder *self, uint32_t state, uint32_t count) {
    Steps *steps = &self->tails[(size_t)state * MAX_TAILS + count - 1];
    for (uint32_t bits = steps->count > 0 ? 1U << TAIL_BITS : 0; bits < 1U << TAIL_BITS; bits++) {
        const uint32_t next = follow(self, state, FIRST_TAIL + bits);
        const uint32_t base = bits << TAIL_BITS * (count - 1);
        Step only = {{0, 0}, 0, next};
        const Steps *rest = count > 1 ? tails_of(self, next, count - 1) : &(Steps){&only, 1, 1};
        for (const Step *step = rest->items; step < rest->items + rest->count; step++) {
            add_step(
                self->arena, steps,
                (Step){{base + step->letters.low, base + step->letters.high}, 0, step->target});
        }
    }
    return steps;
}

static void add_letters(Builder *self, uint32_t source, Range letters, uint32_t target) {
    if (letters.low <= letters.high && self->numbers[target] == NONE) {
        self->numbers[target] = self->states.count;
        PUSH(self->arena, &self->states, target);
    }
    add_step(self->arena, &self->steps, (Step){letters, source, self->numbers[target]});
}

static void add_wide_characters(Builder *self, uint32_t source) {
    static const uint32_t least[] = {0x80, 0x800, 0x10000};
    for (uint32_t lead = 0xC2; lead <= 0xF4; lead++) {
        const uint32_t count = 1U + (lead >= 0xE0) + (lead >= 0xF0);
        const uint32_t base = (lead & (0x3FU >> count)) << TAIL_BITS * count;
        const Steps *tails = tails_of(self, follow(self, self->states.items[source], lead), count);
        for (const Step *step = tails->items; step < tails->items + tails->count; step++) {
            const Range valid = {
                MAX(base + step->letters.low, least[count - 1]),
                MIN(base + step->letters.high, lead == 0xED ? FIRST_SURROGATE - 1 : MAX_CHARACTER)};
            add_letters(self, source, valid, step->target);
        }
    }
}

// The steps by their targets; with `sources`, their sources in place of their numbers.
static Buckets by_target(Arena *arena, const Steps *steps, uint32_t state_count, bool sources) {
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, steps->count);
    uint32_t *values = NEW_ARRAY(arena, uint32_t, steps->count);
    for (uint32_t i = 0; i < steps->count; i++) {
        targets[i] = steps->items[i].target;
        values[i] = sources ? steps->items[i].source : i;
    }
    const Buckets buckets =
        buckets_of_values(arena, targets, (Ids){values, steps->count}, state_count);
    arena_release(arena, targets);
    arena_release(arena, values);
    return buckets;
}

static void keep_live_states(Builder *self, StringGraph *graph, bool *accepts) {
    Arena *arena = self->arena;
    const uint32_t count = self->states.count;
    const Buckets predecessors = by_target(arena, &self->steps, count, true);
    bool *live = arena_copy(arena, accepts, count, sizeof(bool));
    mark_reachable(arena, &predecessors, live, count);
    for (uint32_t state = 0; state < count; state++) {
        self->numbers[state] = graph->state_count;
        accepts[graph->state_count] = accepts[state];
        graph->state_count += live[state];
    }
    uint32_t *first = NEW_ARRAY(arena, uint32_t, (size_t)graph->state_count + 1);
    Steps kept = {self->steps.items, 0, 0};
    for (uint32_t i = 0; i < self->steps.count; i++) {
        const Step step = self->steps.items[i];
        if (live[step.target]) {
            kept.items[kept.count++] =
                (Step){step.letters, self->numbers[step.source], self->numbers[step.target]};
            first[self->numbers[step.source] + 1]++;
        }
    }
    for (uint32_t state = 0; state < graph->state_count; state++) {
        first[state + 1] += first[state];
    }
    graph->accepts = accepts;
    graph->first_step = first;
    graph->steps = kept.items;
    graph->entering = by_target(arena, &kept, graph->state_count, false);
}

StringGraph string_graph(Arena *arena, const Dfa *dfa, bool rejected, bool bytes) {
    const Alphabet *alphabet = dfa->alphabet;
    StringGraph graph = {.alphabet = alphabet,
                         .has_characters = !alphabet->declared && alphabet->utf8 && !bytes,
                         .has_words = alphabet->declared && alphabet_has_words(alphabet)};
    Builder self = {arena,
                    dfa,
                    NEW_ARRAY(arena, Steps, ((size_t)dfa->state_count + 1) * MAX_TAILS),
                    ids_unset(arena, (size_t)dfa->state_count + 1),
                    {0},
                    {0}};
    const uint32_t start = MIN(dfa_start(dfa, 0, SIDE_EDGE), dead_state(&self));
    bool *accepts = NEW_ARRAY(arena, bool, (size_t)dfa->state_count + 1);
    self.numbers[start] = 0;
    PUSH(arena, &self.states, start);
    RESERVE(arena, &self.steps, 1);
    for (uint32_t source = 0; source < self.states.count; source++) {
        const uint32_t state = self.states.items[source];
        accepts[source] = rejected != (state != dead_state(&self) && dfa_accepts(dfa, state) != 0);
        for (uint32_t symbol = 0; symbol < (graph.has_characters ? FIRST_TAIL : alphabet->count);
             symbol++) {
            add_letters(&self, source, (Range){symbol, symbol}, follow(&self, state, symbol));
        }
        if (graph.has_characters) {
            add_wide_characters(&self, source);
        }
    }
    keep_live_states(&self, &graph, accepts);
    return graph;
}

bool string_graph_is_infinite(Arena *arena, const StringGraph *graph) {
    const Steps steps = {(Step *)graph->steps, graph->first_step[graph->state_count], 0};
    const Buckets predecessors = by_target(arena, &steps, graph->state_count, true);
    return has_cycle(arena, &predecessors, graph->state_count);
}

void add_string(Text *text, const StringGraph *graph, Ids letters) {
    for (uint32_t i = 0; i < letters.count; i++) {
        if (graph->has_words && i > 0) {
            text_add_byte(text, ' ');
        }
        if (graph->has_characters) {
            text_add_character(text, letters.items[i]);
        } else {
            text_add_slice(text, graph->alphabet->names[letters.items[i]]);
        }
    }
}
