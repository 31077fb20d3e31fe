// Each state of the NFA offers the strings that can be read from it, at the price of how often they
// are expected. The cheapest states that every match must pass are a minimum cut. For
// (?:foo|quux)\d+ms the choice is between {foo, quux} and {0ms, ..., 9ms}.
#include "prefilter/sets/atoms.h"

#include "base/failure.h"
#include "base/graphs/flow.h"
#include "base/graphs/graph.h"
#include "prefilter/sets/spelling.h"

// The search for a cut is quadratic at worst, so larger NFAs offer only their first states.
enum { MAX_OFFERS = 3000 };

// A rule that would be woken at this share of the places is better run on all the text.
#define TOO_COMMON 0.03

// By state: the bytes that a match may have read before it.
static const ByteSet *bytes_before(const Speller *self) {
    ByteSet *before = NEW_ARRAY(self->arena, ByteSet, self->nfa->state_count);
    IdVector changed = {0};
    for (uint32_t state = self->nfa->state_count; state-- > 0;) {
        PUSH(self->arena, &changed, state);
    }
    while (changed.count > 0) {
        const uint32_t state = POP(&changed);
        FOR_EACH_EDGE (edge, self->nfa, state) {
            ByteSet more = byte_set_union(before[edge->target], &before[state]);
            more = is_empty_move(edge->label) ? more
                                              : byte_set_union(more, &self->labels[edge->label]);
            if (!byte_sets_equal(&more, &before[edge->target])) {
                before[edge->target] = more;
                PUSH(self->arena, &changed, edge->target);
            }
        }
        spend_steps(self->arena, 4);
    }
    return before;
}

// A woken rule backs up until a byte that cannot come before its atom. Few such make that far.
static double cost_of_backing_up(const ByteSet *before) {
    const ByteSet stops = {{~before->words[0], ~before->words[1]}};
    return 1 + 0.02 / (byte_set_frequency(&stops) + 0.0001);
}

// By state. The end of a word is never rarer than the word, whatever the estimates say.
static const double *prices_of_states(Speller *self) {
    const Nfa *nfa = self->nfa;
    const ByteSet *before = bytes_before(self);
    double *prices = NEW_ARRAY(self->arena, double, nfa->state_count);
    uint32_t *ways_in = NEW_ARRAY(self->arena, uint32_t, nfa->state_count);
    for (uint32_t i = 0; i < nfa_edge_count(nfa); i++) {
        ways_in[nfa->edges[i].target]++;
    }
    for (uint32_t state = 0, offers = 0; state < nfa->state_count; state++) {
        ByteSet bytes = {0};
        FOR_EACH_EDGE (edge, nfa, state) {
            bytes = is_empty_move(edge->label) ? bytes
                                               : byte_set_union(bytes, &self->labels[edge->label]);
        }
        if (byte_set_size(&bytes) - 1 >= 2 * MAX_BRANCHES || offers++ >= MAX_OFFERS) {
            prices[state] = UNCUTTABLE;
            continue;
        }
        spell(self, (Ids){&state, 1}, false);
        const double own = price_of_strings(self) * cost_of_backing_up(&before[state]);
        prices[state] = MAX(own, prices[state]);
        FOR_EACH_EDGE (edge, nfa, state) {
            if (byte_set_size(&bytes) <= 2 && !is_empty_move(edge->label) && edge->target > state &&
                ways_in[edge->target] == 1 && prices[state] < TOO_COMMON) {
                prices[edge->target] = prices[state];
            }
        }
    }
    return prices;
}

// A state is two nodes, 2s for coming in and 2s + 1 for going on.
static Network network_of(Speller *self) {
    const Nfa *nfa = self->nfa;
    const double *prices = prices_of_states(self);
    Network network = {
        .arena = self->arena, .source = 2 * nfa->state_count, .sink = 2 * nfa->state_count + 1};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            network_connect(&network, 2 * state + 1, 2 * edge->target, UNCUTTABLE);
        }
        network_connect(&network, 2 * state, 2 * state + 1, prices[state]);
        if (nfa->rules[state] != 0) {
            network_connect(&network, 2 * state, network.sink, UNCUTTABLE);
        }
    }
    for (uint32_t i = 0; i < bucket(&nfa->starts, 0).count; i++) {
        network_connect(&network, network.source, 2 * nfa->starts.items[i], UNCUTTABLE);
    }
    return network;
}

// The most bytes that a match reads before it first comes to the cut, or NONE.
static uint32_t distance_to_cut(const Speller *self, const bool *is_cut, ByteSet *approach) {
    const Nfa *nfa = self->nfa;
    bool *is_reached = NEW_ARRAY(self->arena, bool, nfa->state_count);
    IdVector reached = {0};
    Arcs arcs = {0};
    for (uint32_t i = 0; i < bucket(&nfa->starts, 0).count; i++) {
        is_reached[nfa->starts.items[i]] = true;
        PUSH(self->arena, &reached, nfa->starts.items[i]);
    }
    for (uint32_t done = 0; done < reached.count; done++) {
        const uint32_t state = reached.items[done];
        FOR_EACH_EDGE (edge, nfa, state) {
            if (is_cut[state]) {
                break;
            }
            arcs_add(self->arena, &arcs, state, edge->target);
            *approach = is_empty_move(edge->label)
                            ? *approach
                            : byte_set_union(*approach, &self->labels[edge->label]);
            if (!is_reached[edge->target]) {
                is_reached[edge->target] = true;
                PUSH(self->arena, &reached, edge->target);
            }
        }
    }
    const Buckets successors = graph_of_arcs(self->arena, &arcs, nfa->state_count);
    const Ids order = topological_order(self->arena, &successors, nfa->state_count);
    uint32_t *distances = NEW_ARRAY(self->arena, uint32_t, nfa->state_count);
    uint32_t farthest = 0;
    for (uint32_t i = 0; i < order.count; i++) {
        const uint32_t state = order.items[i];
        farthest = MAX(farthest, distances[state]);
        FOR_EACH_EDGE (edge, nfa, state) {
            if (is_reached[state] && !is_cut[state]) {
                distances[edge->target] =
                    MAX(distances[edge->target], distances[state] + !is_empty_move(edge->label));
            }
        }
    }
    return order.count == nfa->state_count ? farthest : NONE;
}

static Atoms atoms_at_cut(Arena *arena, Speller *self) {
    Network network = network_of(self);
    const bool *is_before = network_cut(&network, TOO_COMMON, STRING_COST / 100);
    if (!is_before) {
        return (Atoms){0};
    }
    Atoms atoms = {0};
    bool *is_cut = NEW_ARRAY(self->arena, bool, self->nfa->state_count);
    uint32_t longest = 0;
    for (uint32_t state = 0; state < self->nfa->state_count; state++) {
        is_cut[state] = is_before[2 * (size_t)state] && !is_before[2 * state + 1];
        if (is_cut[state]) {
            spell(self, (Ids){&state, 1}, false);
            const uint32_t length = keep_strings(arena, self, &atoms);
            longest = MAX(longest, length);
        }
    }
    const uint32_t distance = distance_to_cut(self, is_cut, &atoms.approach);
    atoms.reach = distance != NONE ? distance + longest : NONE;
    return atoms;
}

Atoms atoms_of(Arena *arena, const Nfa *nfa, const Mentions *mentions) {
    Arena *scratch = arena_child(arena);
    Speller self = speller_make(scratch, nfa, mentions);
    Atoms atoms = {0};
    spell(&self, bucket(&nfa->starts, 0), true);
    const bool is_short_list =
        self.finished.count <= nfa->state_count / 2 + 1; // else a DFA is smaller
    if (self.all_accept && is_short_list && !nfa_has_assertions(nfa) &&
        price_of_strings(&self) < TOO_COMMON) {
        atoms.is_exact = true;
        atoms.reach = keep_strings(arena, &self, &atoms);
    } else {
        atoms = atoms_at_cut(arena, &self);
    }
    arena_destroy(scratch);
    return atoms;
}
