// Each state of the NFA offers the strings that can be read from it, at the price of how often they
// are expected. The cheapest states that every match must pass are a minimum cut, which
// Edmonds and Karp's algorithm finds. For (?:foo|quux)\d+ms the choice is between {foo, quux} and
// {0ms, ..., 9ms}.
#include "prefilter/sets/atoms.h"

#include "base/failure.h"
#include "nfa/closure.h"

#include <string.h>

enum {
    MAX_BRANCHES = 12,
    MAX_STRINGS = 128,
    MAX_INEXACT = 24,
    MAX_EXACT_STRINGS = 256,
    MENTION_SLOTS = 1 << 18
};

// The search for a cut is quadratic at worst, so larger NFAs offer only their first states.
enum { MAX_OFFERS = 3000 };

// A string this rare is not worth splitting into several. Each string costs this much just by being
// in the tables, and a rule that would be woken this often is better run on all the text.
#define RARE_ENOUGH 2e-6
#define STRING_COST 5e-7
#define TOO_COMMON 0.03
#define UNCUTTABLE 1e3

typedef struct {
    uint32_t parent; // or NONE for the empty string
    uint32_t length;
    uint8_t byte;
    uint8_t cases;
    double share;
    uint32_t first_state; // in `states`
    uint32_t state_count;
} Prefix;

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    const Mentions *mentions;
    ByteSet *labels;
    Closure closure;
    VECTOR(Prefix) prefixes;
    IdVector states;
    IdVector finished; // prefixes
    bool all_accept;
} Speller;

static uint32_t mention_slot(const char *bytes) {
    uint64_t word = 0;
    for (int i = 0; i < 4; i++) {
        word = word << 8 | ((unsigned char)bytes[i] | 0x20U);
    }
    return hash_mix(0, word) % MENTION_SLOTS;
}

Mentions mentions_make(Arena *arena) {
    const double past_ascii = 0.01;
    Mentions mentions = {.counts = NEW_ARRAY(arena, uint16_t, MENTION_SLOTS)};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        ByteSet one = {0};
        byte_set_add(&one, byte);
        mentions.byte_shares[byte] = byte <= INT8_MAX ? byte_set_frequency(&one) : past_ascii;
    }
    return mentions;
}

void mentions_add(Mentions *mentions, Slice pattern) {
    mentions->rule_count++;
    for (size_t at = 0; at + 4 <= pattern.size; at++) {
        uint16_t *count = &mentions->counts[mention_slot(pattern.data + at)];
        *count = (uint16_t)MIN(*count + 1, UINT16_MAX);
    }
}

// Neighbouring bytes are far from independent, so each after the first tells less.
static double share_after(const Speller *self, double share, uint32_t byte) {
    const double own = self->mentions->byte_shares[byte];
    return share * (share < 1 ? 2 * own + 0.02 : own);
}

// A key of two or three bytes also fills the filter, for all the others.
static double share_of_key(const Speller *self, const char *key, uint32_t size) {
    const double mentioned = 0.002; // of a string that all rules mention
    double share = 1;
    double mentions = 0;
    for (uint32_t i = 0; i < size; i++) {
        share = share_after(self, share, (unsigned char)key[i]);
        mentions +=
            i + 4 <= size ? self->mentions->counts[mention_slot(key + i)] / (size - 3.0) : 0;
    }
    return share + mentioned * MAX(mentions - 1, 0) / MAX(self->mentions->rule_count, 100) +
           STRING_COST * (size == 2   ? 500
                          : size == 3 ? 100
                          : size == 4 ? 10
                                      : 1);
}

// The buffers have room for MAX_ATOM bytes.
static Atom atom_of(const Speller *self, uint32_t id, char *bytes, char *cases) {
    const uint32_t length = self->prefixes.items[id].length;
    for (const Prefix *prefix = &self->prefixes.items[id]; prefix->length > 0;
         prefix = &self->prefixes.items[prefix->parent]) {
        bytes[prefix->length - 1] = (char)prefix->byte;
        cases[prefix->length - 1] = (char)prefix->cases;
    }
    const uint32_t size = MIN(length, KEY_SIZE);
    Atom atom = {{bytes, length}, {cases, length}, size, UNCUTTABLE};
    for (uint32_t end = size; length >= MIN_ATOM && end <= length; end++) {
        const double share = share_of_key(self, bytes + end - size, size);
        atom.key_end = share < 0.9 * atom.share ? end : atom.key_end;
        atom.share = share < 0.9 * atom.share ? share : atom.share;
    }
    return atom;
}

// The bytes that the closure can read, less each capital that goes just where its small letter
// does.
static ByteSet next_bytes(const Speller *self, ByteSet *caseless) {
    const uint64_t capitals = 0x7FFFFFE; // in the second word
    uint64_t alike = capitals;
    ByteSet all = {0};
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        const ByteSet *own = &self->labels[self->closure.moves[i].label];
        all = byte_set_union(all, own);
        alike &= ~(own->words[1] ^ own->words[1] >> 32);
    }
    all.words[1] &= ~alike;
    *caseless = (ByteSet){{0, alike << 32}};
    return all;
}

static void extend(Speller *self, uint32_t id, uint32_t byte, bool is_caseless) {
    const Prefix parent = self->prefixes.items[id];
    const uint32_t first = self->states.count;
    for (uint32_t i = 0; i < self->closure.move_count; i++) {
        if (byte_set_has(&self->labels[self->closure.moves[i].label], byte)) {
            PUSH(self->arena, &self->states, self->closure.moves[i].target);
        }
    }
    PUSH(self->arena, &self->prefixes,
         (Prefix){id, parent.length + 1, (uint8_t)byte, is_caseless ? 0x20 : 0,
                  share_after(self, parent.share, byte), first, self->states.count - first});
}

// Finds the strings from these states, breadth first. If `whole`, only a match or a limit ends one.
static void spell(Speller *self, Ids states, bool whole) {
    self->prefixes.count = self->states.count = self->finished.count = 0;
    self->all_accept = true;
    for (uint32_t i = 0; i < states.count; i++) {
        PUSH(self->arena, &self->states, states.items[i]);
    }
    PUSH(self->arena, &self->prefixes, (Prefix){NONE, 0, 0, 0, 1, 0, states.count});
    for (uint32_t id = 0; id < self->prefixes.count && (self->all_accept || !whole); id++) {
        const Prefix prefix = self->prefixes.items[id];
        closure_begin(&self->closure, ALWAYS);
        closure_add(&self->closure,
                    (Ids){self->states.items + prefix.first_state, prefix.state_count});
        spend_steps(self->arena, self->closure.state_count);
        ByteSet caseless;
        const ByteSet bytes = next_bytes(self, &caseless);
        const uint32_t branches = byte_set_size(&bytes);
        const uint32_t strings = self->finished.count + self->prefixes.count - id - 1 + branches;
        const bool goes_on =
            whole ? prefix.length < MAX_ATOM && strings <= MAX_EXACT_STRINGS &&
                        (branches <= 4 || prefix.length < KEY_SIZE)
                  : prefix.length < MAX_INEXACT && strings <= MAX_STRINGS &&
                        (branches <= 1 || (prefix.share > RARE_ENOUGH * branches &&
                                           (branches <= MAX_BRANCHES || prefix.length == 1)));
        if (self->closure.rule_count > 0 || !goes_on) {
            self->all_accept = self->all_accept && self->closure.rule_count > 0;
            PUSH(self->arena, &self->finished, id);
            continue;
        }
        for (uint32_t word = 0; word < COUNT_OF(bytes.words); word++) {
            for (uint32_t byte = 64 * word;
                 byte < 64 * word + 64 && bytes.words[word] >> byte % 64 != 0; byte++) {
                if (byte_set_has(&bytes, byte)) {
                    extend(self, id, byte, byte_set_has(&caseless, byte));
                }
            }
        }
    }
}

static double price_of_strings(const Speller *self) {
    char bytes[MAX_ATOM] = {0};
    char cases[MAX_ATOM];
    double price = 0;
    for (uint32_t i = 0; i < self->finished.count; i++) {
        price += atom_of(self, self->finished.items[i], bytes, cases).share;
    }
    return MIN(price, UNCUTTABLE);
}

// Returns the longest.
static uint32_t keep_strings(Arena *arena, const Speller *self, Atoms *atoms) {
    uint32_t longest = 0;
    for (uint32_t i = 0; i < self->finished.count; i++) {
        const uint32_t length = self->prefixes.items[self->finished.items[i]].length;
        char *room = NEW_ARRAY(arena, char, 2 * (size_t)length);
        const Atom atom = atom_of(self, self->finished.items[i], room, room + length);
        PUSH(arena, &atoms->list, atom);
        atoms->share += atom.share;
        longest = MAX(longest, length);
        for (uint32_t at = 0; at < length; at++) {
            byte_set_add(&atoms->approach, (unsigned char)room[at]);
            byte_set_add(&atoms->approach, (unsigned char)(room[at] ^ room[length + at]));
        }
    }
    return longest;
}

// A state is two nodes, 2s for coming in and 2s + 1 for going on. Arcs come in pairs, each beside
// its reverse.
typedef struct {
    Arena *arena;
    IdVector sources;
    VECTOR(double) capacities;
    Buckets leaving;
    uint32_t *arrivals; // by node: the arc that the latest search came by, or NONE
    uint32_t source;
    uint32_t sink;
} Network;

static void connect(Network *network, uint32_t source, uint32_t target, double capacity) {
    PUSH(network->arena, &network->sources, source);
    PUSH(network->arena, &network->sources, target);
    PUSH(network->arena, &network->capacities, capacity);
    PUSH(network->arena, &network->capacities, 0);
}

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

static Network network_of(Speller *self) {
    const Nfa *nfa = self->nfa;
    const double *prices = prices_of_states(self);
    Network network = {
        .arena = self->arena, .source = 2 * nfa->state_count, .sink = 2 * nfa->state_count + 1};
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            connect(&network, 2 * state + 1, 2 * edge->target, UNCUTTABLE);
        }
        connect(&network, 2 * state, 2 * state + 1, prices[state]);
        if (nfa->rules[state] != 0) {
            connect(&network, 2 * state, network.sink, UNCUTTABLE);
        }
    }
    for (uint32_t i = 0; i < bucket(&nfa->starts, 0).count; i++) {
        connect(&network, network.source, 2 * nfa->starts.items[i], UNCUTTABLE);
    }
    network.leaving =
        buckets_by_key(self->arena, network.sources.items, network.sources.count, network.sink + 1);
    network.arrivals = NEW_ARRAY(self->arena, uint32_t, network.sink + 1);
    return network;
}

// Pushes what a shortest path can take, and returns that; 0 once there is none.
static double augment(Network *network, IdVector *queue) {
    const double negligible = STRING_COST / 100;
    double *capacities = network->capacities.items;
    if (!capacities) {
        return 0;
    }
    memset(network->arrivals, 0xFF, (network->sink + 1) * sizeof *network->arrivals);
    network->arrivals[network->source] = queue->count = 0;
    PUSH(network->arena, queue, network->source);
    for (uint32_t done = 0; done < queue->count && network->arrivals[network->sink] == NONE;
         done++) {
        const Ids arcs = bucket(&network->leaving, queue->items[done]);
        for (uint32_t i = 0; i < arcs.count; i++) {
            const uint32_t target = network->sources.items[arcs.items[i] ^ 1];
            if (capacities[arcs.items[i]] > negligible && network->arrivals[target] == NONE) {
                network->arrivals[target] = arcs.items[i];
                PUSH(network->arena, queue, target);
            }
        }
    }
    spend_steps(network->arena, queue->count);
    double flow = network->arrivals[network->sink] != NONE ? UNCUTTABLE : 0;
    for (int pushes = 0; flow > 0 && pushes < 2; pushes++) {
        for (uint32_t node = network->sink; node != network->source;
             node = network->sources.items[network->arrivals[node]]) {
            const uint32_t arc = network->arrivals[node];
            flow = pushes ? flow : MIN(flow, capacities[arc]);
            capacities[arc] -= pushes * flow;
            capacities[arc ^ 1] += pushes * flow;
        }
    }
    return flow;
}

// The most bytes that a match reads before it first comes to the cut, or NONE. Kahn's order.
static uint32_t distance_to_cut(const Speller *self, const bool *is_cut, ByteSet *approach) {
    const Nfa *nfa = self->nfa;
    uint32_t *ways_in = ids_unset(self->arena, nfa->state_count); // less 1
    uint32_t *distances = NEW_ARRAY(self->arena, uint32_t, nfa->state_count);
    IdVector reached = {0};
    IdVector ready = {0};
    for (uint32_t i = 0; i < bucket(&nfa->starts, 0).count; i++) {
        PUSH(self->arena, &reached, nfa->starts.items[i]);
        PUSH(self->arena, &ready, nfa->starts.items[i]);
    }
    for (uint32_t done = 0; done < reached.count; done++) {
        FOR_EACH_EDGE (edge, nfa, reached.items[done]) {
            if (!is_cut[reached.items[done]] && ++ways_in[edge->target] == 0) {
                PUSH(self->arena, &reached, edge->target);
            }
            if (!is_cut[reached.items[done]] && !is_empty_move(edge->label)) {
                *approach = byte_set_union(*approach, &self->labels[edge->label]);
            }
        }
    }
    uint32_t farthest = 0;
    for (uint32_t done = 0; done < ready.count; done++) {
        const uint32_t state = ready.items[done];
        farthest = MAX(farthest, distances[state]);
        FOR_EACH_EDGE (edge, nfa, state) {
            if (!is_cut[state]) {
                distances[edge->target] =
                    MAX(distances[edge->target], distances[state] + !is_empty_move(edge->label));
            }
            if (!is_cut[state] && ways_in[edge->target]-- == 0) {
                PUSH(self->arena, &ready, edge->target);
            }
        }
    }
    return ready.count == reached.count ? farthest : NONE;
}

static Atoms atoms_at_cut(Arena *arena, Speller *self) {
    Network network = network_of(self);
    IdVector queue = {0};
    for (double total = 0, flow; (flow = augment(&network, &queue)) > 0;) {
        if ((total += flow) > TOO_COMMON) {
            return (Atoms){0};
        }
    }
    Atoms atoms = {0};
    bool *is_cut = NEW_ARRAY(self->arena, bool, self->nfa->state_count);
    uint32_t longest = 0;
    for (uint32_t state = 0; state < self->nfa->state_count; state++) {
        is_cut[state] =
            network.arrivals[2 * (size_t)state] != NONE && network.arrivals[2 * state + 1] == NONE;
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
    Speller self = {.arena = scratch,
                    .nfa = nfa,
                    .mentions = mentions,
                    .labels = NEW_ARRAY(scratch, ByteSet, interner_count(nfa->sets)),
                    .closure = closure_make(scratch, nfa, false)};
    for (uint32_t label = 0; label < interner_count(nfa->sets); label++) {
        byte_set_add_ranges(&self.labels[label], nfa_symbols(nfa, label));
    }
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
