#include "report/explain/steps.h"

#include "base/slice.h"
#include "dfa/edges.h"
#include "minimize/hopcroft.h"
#include "report/text/quoting.h"

typedef struct {
    Arena *arena;
    const Explanation *explanation;
    const Dfa *dfa;
    Text json;
    const char *phase;
    uint32_t known;
} Stepper;

const char *as_shown(Arena *arena, Slice text) {
    enum { LONGEST = 200 };
    Text escaped = {.arena = arena};
    text_add_escaped(&escaped, slice_between(text, 0, MIN(text.size, LONGEST)), true);
    text_add(&escaped, text.size > LONGEST ? "..." : "");
    return text.size > 0 ? escaped.data : "ε";
}

static const char *name_of(const Stepper *self, uint32_t state) {
    return as_shown(self->arena, interned(self->explanation->names, state));
}

static const char *symbol_of(const Stepper *self, uint32_t class_id) {
    return as_shown(self->arena,
                    self->dfa->alphabet->names[self->explanation->proof.symbols[class_id]]);
}

// Starts the next item of a list.
static void separate(Text *json) {
    text_add(json, json->data[json->size - 1] == '[' ? "" : ",");
}

static void add_numbers(Text *json, Ids numbers) {
    text_add(json, "[");
    for (uint32_t i = 0; i < numbers.count; i++) {
        separate(json);
        text_add_number(json, numbers.items[i]);
    }
    text_add(json, "]");
}

static void add_step(Stepper *self, Ids states, const uint32_t *blocks, const char *text) {
    separate(&self->json);
    text_printf(&self->json, "\n{\"phase\":\"%s\",\"known\":%u,\"text\":", self->phase,
                self->known);
    add_json_string(&self->json, slice_of(text));
    text_add(&self->json, ",\"states\":");
    add_numbers(&self->json, states);
    text_add(&self->json, ",\"blocks\":");
    add_numbers(&self->json, (Ids){blocks, blocks ? self->dfa->state_count : 0});
    text_add(&self->json, "}");
}

static uint32_t live_count(const Stepper *self) {
    return self->dfa->state_count - self->explanation->proof.added_dead;
}

// What to call a state that is found. One that goes by its subset needs no other name.
static const char *subset_of(const Stepper *self, uint32_t state, bool is_new) {
    const char *subset = as_shown(self->arena, interned(self->explanation->subsets, state));
    return self->explanation->nfa.names
               ? arena_printf(self->arena, "%s, which is %s", subset, is_new ? "new" : "known")
               : arena_printf(self->arena, "%s, which %s state %u", subset,
                              is_new ? "is new and becomes" : "is already", state);
}

// The states are numbered in the order that the construction finds them.
static void add_subset_steps(Stepper *self) {
    const Dfa *dfa = self->dfa;
    const uint32_t start = dfa->starts[0];
    self->phase = "Subsets";
    self->known = start + 1;
    if (start < live_count(self)) {
        add_step(self, (Ids){&start, 1}, NULL,
                 arena_printf(self->arena, "the empty string leads to %s.",
                              subset_of(self, start, true)));
    }
    for (uint32_t state = 0; state < live_count(self); state++) {
        bool *is_told = NEW_ARRAY(self->arena, bool, dfa->state_count);
        FOR_EACH_TRANSITION (transition, dfa, state) {
            const uint32_t target = transition->target;
            if (target < live_count(self) && !is_told[target]) {
                const bool is_new = target >= self->known;
                is_told[target] = true;
                self->known = MAX(self->known, target + 1);
                add_step(self, (Ids){&target, 1}, NULL,
                         arena_printf(self->arena, "from %s, “%s” leads to %s.",
                                      name_of(self, state), symbol_of(self, transition->class_id),
                                      subset_of(self, target, is_new)));
            }
        }
    }
    self->known = dfa->state_count;
    if (self->explanation->proof.added_dead) {
        add_step(self, (Ids){&(uint32_t){live_count(self)}, 1}, NULL,
                 arena_printf(self->arena, "all missing moves go to a dead state, %s.",
                              name_of(self, live_count(self))));
    }
}

// Names two states that were together `before`, if given, and are not now. If a class split them,
// the string that parts them begins with it.
static void add_refinement(Stepper *self, const Blocks *before, const Blocks *after,
                           uint32_t class_id, const char *what) {
    const uint32_t count = self->dfa->state_count;
    for (uint32_t i = 0; i < count * count; i++) {
        const uint32_t pair[] = {i / count, i % count};
        if ((!before || before->block_of[pair[0]] == before->block_of[pair[1]]) &&
            after->block_of[pair[0]] != after->block_of[pair[1]]) {
            const Slice witness = proof_witness_from(self->arena, &self->explanation->proof,
                                                     pair[0], pair[1], class_id);
            add_step(self, (Ids){pair, 2}, after->block_of,
                     arena_printf(self->arena, "%s, which makes %u blocks: “%s” parts %s from %s.",
                                  what, after->block_count, as_shown(self->arena, witness),
                                  name_of(self, pair[0]), name_of(self, pair[1])));
            return;
        }
    }
}

static void add_splits(Stepper *self, const Blocks *first) {
    const Splits splits = hopcroft_history(self->arena, self->dfa);
    for (uint32_t i = 0; i < splits.count; i++) {
        const Split *split = &splits.items[i];
        Text splitter = {.arena = self->arena};
        add_state_set(&splitter, self->explanation->names,
                      ids_sort_distinct((uint32_t *)split->splitter.items, split->splitter.count));
        add_refinement(self, i > 0 ? &split[-1].blocks : first, &split->blocks, split->class_id,
                       arena_printf(self->arena,
                                    "the states that enter %s on %s split from those that do not",
                                    as_shown(self->arena, text_slice(&splitter)),
                                    symbol_of(self, split->class_id)));
    }
}

// The table-filling algorithm marks in each pass the pairs that one of Moore's rounds parts.
static void add_minimizer_steps(Stepper *self) {
    const Proof *proof = &self->explanation->proof;
    const Minimizer *minimizer = self->explanation->minimizer;
    const Blocks *rounds = proof->history.rounds.items;
    const bool by_splits = !minimizer || minimizer == &minimizer_hopcroft;
    self->phase = by_splits                       ? "Hopcroft"
                  : minimizer == &minimizer_table ? "Table filling"
                                                  : "Moore";
    add_refinement(self, NULL, rounds, NONE, "the states are parted by what they accept");
    if (by_splits) {
        add_splits(self, rounds);
    }
    for (uint32_t round = 1; !by_splits && round < proof->history.rounds.count; round++) {
        add_refinement(
            self, &rounds[round - 1], &rounds[round], NONE,
            arena_printf(self->arena,
                         "round %u parts the states that some symbol sends to different blocks",
                         round));
    }
    add_step(self, (Ids){0}, proof->minimal.state_of,
             arena_printf(self->arena,
                          "no string splits a block any more, so each is one of the %u states of "
                          "the minimal DFA.",
                          proof->minimal.dfa->state_count));
}

static void add_automaton(Stepper *self, const char *key, const char *title, const Interner *names,
                          const Nfa *nfa) {
    Text *json = &self->json;
    const RuleSet *rules = self->explanation->nfa.rules;
    text_printf(json, "\"%s\":{\"title\":\"%s\",\"names\":[", key, title);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        separate(json);
        add_json_string(json, slice_of(names ? as_shown(self->arena, interned(names, state))
                                             : arena_printf(self->arena, "%u", state)));
    }
    text_add(json, "],\"accepts\":[");
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        Text verdict = {.arena = self->arena};
        text_add(&verdict, nfa->rules[state] == 0 ? "" : rules ? "accepted by " : "accepted");
        if (rules && nfa->rules[state] != 0) {
            add_rule_name(&verdict, rules, nfa->rules[state]);
        }
        separate(json);
        add_json_string(json, text_slice(&verdict));
    }
    text_add(json, "]}");
}

static void add_moves(Stepper *self) {
    Text *json = &self->json;
    const Dfa *dfa = self->dfa;
    text_printf(json, ",\n\"start\":%u,\"subsets\":[", dfa->starts[0]);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        separate(json);
        add_numbers(json, state < live_count(self)
                              ? subset_store_get(self->explanation->members, state).states
                              : (Ids){0});
    }
    text_add(json, "],\n\"next\":[");
    uint32_t *row = NEW_ARRAY(self->arena, uint32_t, dfa->class_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        FOR_EACH_TRANSITION (transition, dfa, state) {
            row[transition->class_id] = transition->target;
        }
        separate(json);
        add_numbers(json, (Ids){row, dfa->class_count});
    }
    text_add(json, "],\n\"symbols\":[");
    for (uint32_t symbol = 0; symbol < dfa->alphabet->count; symbol++) {
        const Slice name = dfa->alphabet->names[symbol];
        separate(json);
        text_printf(json, "{\"column\":%u,\"bytes\":[", dfa->class_of[symbol]);
        for (size_t i = 0; i < name.size; i++) {
            separate(json);
            text_add_number(json, (unsigned char)name.data[i]);
        }
        text_add(json, "],\"name\":");
        add_json_string(json, slice_of(as_shown(self->arena, name)));
        text_add(json, "}");
    }
    text_add(json, "]");
}

const char *steps_json(Arena *arena, const Explanation *explanation, const Interner *class_names) {
    const Proof *proof = &explanation->proof;
    Stepper self = {
        .arena = arena, .explanation = explanation, .dfa = proof->dfa, .json = {.arena = arena}};
    text_add(&self.json, "{\"automata\":{");
    add_automaton(&self, "nfa", explanation->is_deterministic ? "As given" : "NFA",
                  explanation->nfa.names, explanation->nfa.nfa);
    text_add(&self.json, ",");
    add_automaton(&self, "dfa", "DFA", explanation->names, dfa_as_nfa(arena, proof->dfa));
    text_add(&self.json, ",");
    add_automaton(&self, "minimal", "Minimal DFA", class_names,
                  dfa_as_nfa(arena, proof->minimal.dfa));
    text_printf(&self.json,
                "},\n\"completed\":%s,\"classes\":", proof->added_dead ? "true" : "false");
    add_numbers(&self.json, (Ids){proof->minimal.state_of, proof->dfa->state_count});
    add_moves(&self);
    text_add(&self.json, ",\n\"steps\":[");
    if (!explanation->is_deterministic) {
        add_subset_steps(&self);
    }
    self.known = proof->dfa->state_count;
    add_minimizer_steps(&self);
    text_add(&self.json, "]}");
    Text safe = {.arena = arena};
    for (size_t i = 0; i < self.json.size; i++) {
        text_add_slice(&safe, self.json.data[i] == '<' ? slice_of("\\u003c")
                                                       : (Slice){self.json.data + i, 1});
    }
    return safe.data;
}
