#include "frontend/automata/json/own_format.h"

#include "base/slice.h"

bool has_own_layout(Slice text) {
    return slice_contains(text, "\n \"entries\": [\n  {\"name\": ");
}

typedef struct {
    Automaton *automaton;
    uint32_t state_count;
    bool over_bytes;
} Reader;

bool is_own_json(const Json *root) {
    return json_member(json_item(json_member(root, "entries"), 0), "starts");
}

static void require(const Reader *self, bool holds, const char *key, const char *expectation) {
    if (!holds) {
        AUTOMATON_FAIL(self->automaton, slice_of(key), "in mindfa's JSON, \"%s\" must be %s", key,
                       expectation);
    }
}

static uint32_t number_below(const Reader *self, const Json *value, uint32_t limit,
                             const char *key) {
    require(self, json_natural(value) < limit, key, "a number that is in range");
    return json_natural(value);
}

static uint32_t state_at(const Reader *self, const Json *object, const char *key) {
    return number_below(self, json_member(object, key), self->state_count, key);
}

static const Json *array_at(const Reader *self, const Json *object, const char *key) {
    require(self, json_is(json_member(object, key), JSON_ARRAY), key, "an array");
    return json_member(object, key);
}

static uint32_t symbol_of(const Reader *self, const Json *value, const char *key) {
    if (self->over_bytes) {
        const char byte = (char)number_below(self, value, BYTE_COUNT, key);
        return intern(&self->automaton->symbols, (Slice){&byte, 1});
    }
    require(self, json_string(value).size > 0, key, "a list of names that are not empty");
    return intern(&self->automaton->symbols, json_string(value));
}

// A rule that no state accepts has no name in the file.
static uint32_t read_rule(const Reader *self, const Json *state) {
    Automaton *automaton = self->automaton;
    RuleSet *legend = automaton->legend;
    const Json *number = json_member(state, "rule");
    const uint32_t rule = number ? MAX(number_below(self, number, INT32_MAX, "rule"), 1) : 1;
    while (number && legend->rules.count < rule) {
        PUSH(automaton->arena, &legend->rules,
             (Rule){.name = arena_printf(automaton->arena, "rule %u", legend->rules.count + 1)});
    }
    const Slice name = json_string(json_member(state, "rule_name"));
    if (number && name.size > 0) {
        legend->rules.items[rule - 1].name = arena_string(automaton->arena, name);
    }
    return rule;
}

static void read_states(Reader *self, const Json *states) {
    Automaton *automaton = self->automaton;
    self->state_count = json_length(states);
    for (uint32_t state = 0; state < self->state_count; state++) {
        const Json *object = json_item(states, state);
        const Slice name = json_string(json_member(object, "name"));
        require(self, state_at(self, object, "id") == state, "id", "the state's place in the list");
        automaton_state(automaton, name.size > 0
                                       ? name
                                       : slice_of(arena_printf(automaton->arena, "%u", state)));
        if (json_is(json_member(object, "accepting"), JSON_TRUE)) {
            PUSH(automaton->arena, &automaton->accepting, state);
            PUSH(automaton->arena, &automaton->accepting_rules, read_rule(self, object));
        }
    }
}

static void read_entries(const Reader *self, const Json *entries) {
    Automaton *automaton = self->automaton;
    automaton->legend->conditions.count = 0;
    for (uint32_t entry = 0; entry < json_length(entries); entry++) {
        const Json *object = json_item(entries, entry);
        const Json *starts = array_at(self, object, "starts");
        const char *name = arena_string(automaton->arena, json_string(json_member(object, "name")));
        require(self, entry > 0 || json_length(starts) > 0, "starts", "a list of states");
        PUSH(automaton->arena, &automaton->legend->conditions, (Condition){.name = name});
        FOR_EACH_JSON (start, starts, JSON_ARRAY) {
            PUSH(automaton->arena, &automaton->starts,
                 number_below(self, start, self->state_count, "starts"));
            PUSH(automaton->arena, &automaton->start_entries, entry);
        }
    }
}

static void read_transition(const Reader *self, const Json *transition, IdVector *symbols) {
    Automaton *automaton = self->automaton;
    const uint32_t source = state_at(self, transition, "from");
    const uint32_t target = state_at(self, transition, "to");
    if (json_is(json_member(transition, "symbols"), JSON_NULL)) {
        automaton_move(automaton, source, NONE, target);
        return;
    }
    const Json *list = array_at(self, transition, "symbols");
    symbols->count = 0;
    FOR_EACH_JSON (symbol, list, JSON_ARRAY) {
        PUSH(automaton->arena, symbols, symbol_of(self, symbol, "symbols"));
    }
    if (symbols->count > 0) {
        automaton_move(automaton, source, intern_ids(&automaton->labels, ids_of(symbols)), target);
    }
}

void read_own_json(Automaton *automaton, const Json *root) {
    const Json *alphabet = json_member(root, "alphabet");
    Reader self = {automaton, 0, json_is(alphabet, JSON_STRING)};
    automaton->has_byte_classes = self.over_bytes;
    automaton->legend = rules_make(automaton->arena, automaton->source);
    FOR_EACH_JSON (symbol, alphabet, JSON_ARRAY) {
        symbol_of(&self, symbol, "alphabet");
    }
    read_states(&self, array_at(&self, root, "states"));
    read_entries(&self, json_member(root, "entries"));
    const Json *transitions = array_at(&self, root, "transitions");
    IdVector symbols = {0};
    FOR_EACH_JSON (transition, transitions, JSON_ARRAY) {
        read_transition(&self, transition, &symbols);
    }
    RuleSet *legend = automaton->legend;
    if (legend->rules.count == 0 && legend->conditions.count == 1) {
        automaton->legend = NULL;
    } else if (legend->rules.count == 0) {
        PUSH(automaton->arena, &legend->rules, (Rule){.name = "rule 1"});
    }
    rules_link_namesakes(automaton->arena, legend);
}
