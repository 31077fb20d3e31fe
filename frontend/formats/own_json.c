#include "frontend/formats/own_json.h"

typedef struct {
    Automaton *automaton;
    size_t state_count;
    bool over_bytes;
} Reader;

bool is_own_json(const json_t *root) {
    return json_is_array(json_object_get(root, "entries")) &&
           json_object_get(json_array_get(json_object_get(root, "entries"), 0), "starts");
}

static void require(const Reader *self, bool holds, const char *key, const char *expectation) {
    if (!holds) {
        AUTOMATON_FAIL(self->automaton, slice_of(key), "in mindfa's JSON, \"%s\" must be %s", key,
                       expectation);
    }
}

static uint32_t number_below(const Reader *self, const json_t *value, size_t limit,
                             const char *key) {
    require(self, json_is_integer(value) && (uint64_t)json_integer_value(value) < limit, key,
            "a number that is in range");
    return (uint32_t)json_integer_value(value);
}

static const json_t *array_at(const Reader *self, const json_t *object, const char *key) {
    require(self, json_is_array(json_object_get(object, key)), key, "an array");
    return json_object_get(object, key);
}

static Slice copied(const Reader *self, const json_t *string) {
    const Slice text = {json_string_value(string), json_string_length(string)};
    return (Slice){arena_string(self->automaton->arena, text), text.size};
}

static uint32_t symbol_of(const Reader *self, const json_t *value, const char *key) {
    if (self->over_bytes) {
        const char byte = (char)number_below(self, value, BYTE_COUNT, key);
        return intern(&self->automaton->symbols, (Slice){&byte, 1});
    }
    require(self, json_string_length(value) > 0, key, "a list of names that are not empty");
    return intern(&self->automaton->symbols,
                  (Slice){json_string_value(value), json_string_length(value)});
}

// A rule that no state accepts has no name in the file.
static uint32_t read_rule(const Reader *self, const json_t *state) {
    Automaton *automaton = self->automaton;
    RuleSet *legend = automaton->legend;
    const json_t *number = json_object_get(state, "rule");
    const uint32_t rule = number ? MAX(number_below(self, number, INT32_MAX, "rule"), 1) : 1;
    while (number && legend->rules.count < rule) {
        PUSH(automaton->arena, &legend->rules,
             (Rule){.name = arena_printf(automaton->arena, "rule %u", legend->rules.count + 1)});
    }
    if (number && json_string_length(json_object_get(state, "rule_name")) > 0) {
        legend->rules.items[rule - 1].name = copied(self, json_object_get(state, "rule_name")).data;
    }
    return rule;
}

static void read_states(Reader *self, const json_t *states) {
    Automaton *automaton = self->automaton;
    self->state_count = json_array_size(states);
    for (uint32_t state = 0; state < self->state_count; state++) {
        const json_t *object = json_array_get(states, state);
        const json_t *name = json_object_get(object, "name");
        require(self,
                number_below(self, json_object_get(object, "id"), self->state_count, "id") == state,
                "id", "the state's place in the list");
        automaton_state(automaton, json_string_length(name) > 0
                                       ? copied(self, name)
                                       : slice_of(arena_printf(automaton->arena, "%u", state)));
        if (json_is_true(json_object_get(object, "accepting"))) {
            PUSH(automaton->arena, &automaton->accepting, state);
            PUSH(automaton->arena, &automaton->accepting_rules, read_rule(self, object));
        }
    }
}

static void read_entries(const Reader *self, const json_t *entries) {
    Automaton *automaton = self->automaton;
    automaton->legend->conditions.count = 0;
    for (uint32_t entry = 0; entry < json_array_size(entries); entry++) {
        const json_t *starts = array_at(self, json_array_get(entries, entry), "starts");
        const char *name =
            copied(self, json_object_get(json_array_get(entries, entry), "name")).data;
        require(self, entry > 0 || json_array_size(starts) > 0, "starts", "a list of states");
        PUSH(automaton->arena, &automaton->legend->conditions, (Condition){.name = name});
        for (size_t i = 0; i < json_array_size(starts); i++) {
            PUSH(automaton->arena, &automaton->starts,
                 number_below(self, json_array_get(starts, i), self->state_count, "starts"));
            PUSH(automaton->arena, &automaton->start_entries, entry);
        }
    }
}

static void read_transition(const Reader *self, const json_t *transition, IdVector *symbols) {
    Automaton *automaton = self->automaton;
    const uint32_t source =
        number_below(self, json_object_get(transition, "from"), self->state_count, "from");
    const uint32_t target =
        number_below(self, json_object_get(transition, "to"), self->state_count, "to");
    if (json_is_null(json_object_get(transition, "symbols"))) {
        automaton_move(automaton, source, NONE, target);
        return;
    }
    const json_t *list = array_at(self, transition, "symbols");
    for (symbols->count = 0; symbols->count < json_array_size(list);) {
        PUSH(automaton->arena, symbols,
             symbol_of(self, json_array_get(list, symbols->count), "symbols"));
    }
    if (symbols->count > 0) {
        automaton_move(automaton, source, intern_ids(&automaton->labels, ids_of(symbols)), target);
    }
}

void read_own_json(Automaton *automaton, const json_t *root) {
    const json_t *alphabet = json_object_get(root, "alphabet");
    Reader self = {automaton, 0, json_is_string(alphabet)};
    automaton->has_byte_classes = self.over_bytes;
    automaton->legend = rules_make(automaton->arena, automaton->source);
    for (size_t i = 0; i < json_array_size(alphabet); i++) {
        symbol_of(&self, json_array_get(alphabet, i), "alphabet");
    }
    read_states(&self, array_at(&self, root, "states"));
    read_entries(&self, json_object_get(root, "entries"));
    const json_t *transitions = array_at(&self, root, "transitions");
    IdVector symbols = {0};
    for (size_t i = 0; i < json_array_size(transitions); i++) {
        read_transition(&self, json_array_get(transitions, i), &symbols);
    }
    RuleSet *legend = automaton->legend;
    if (legend->rules.count == 0 && legend->conditions.count == 1) {
        automaton->legend = NULL;
    } else if (legend->rules.count == 0) {
        PUSH(automaton->arena, &legend->rules, (Rule){.name = "rule 1"});
    }
}
