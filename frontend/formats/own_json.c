#include "frontend/formats/own_json.h"

#include "base/slice.h"

#include <string.h>

// `show` writes characters as they are, and \u0080 to \u00ff only for bytes that are not UTF-8. The
// parser would lose the difference, so those pass through it as the private U+F780 to U+F7FF.
enum { STAND_INS = 0xF700 };

static bool has_stand_ins(Slice text) {
    return slice_contains(text, "\n \"entries\": [\n  {\"name\": ") &&
           slice_contains(text, "\\u00") && !slice_contains(text, "\xEF\x9E") &&
           !slice_contains(text, "\xEF\x9F") && !slice_contains(text, "\\uf7");
}

Slice own_json_guarded(Arena *arena, Slice text) {
    if (!has_stand_ins(text)) {
        return text;
    }
    char *copy = arena_copy(arena, text.data, text.size, 1);
    for (size_t at = 0; at + 4 < text.size; at += copy[at] == '\\' ? 2 : 1) {
        if (memcmp(copy + at, "\\u00", 4) == 0 && copy[at + 4] >= '8') {
            copy[at + 2] = 'f';
            copy[at + 3] = '7';
        }
    }
    return (Slice){copy, text.size};
}

typedef struct {
    Automaton *automaton;
    size_t state_count;
    bool over_bytes;
    bool has_stand_ins;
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
    Slice rest = {json_string_value(string), json_string_length(string)};
    if (!self->has_stand_ins || rest.size == 0) {
        return (Slice){arena_string(self->automaton->arena, rest), rest.size};
    }
    Text text = {.arena = self->automaton->arena};
    for (uint32_t character = 0; rest.size > 0;) {
        const size_t size = slice_decode(rest, &character);
        const char byte = (char)(character - STAND_INS);
        const bool stands_in =
            character > STAND_INS + INT8_MAX && character < STAND_INS + BYTE_COUNT;
        text_add_slice(&text, stands_in ? (Slice){&byte, 1} : (Slice){rest.data, size});
        rest = slice_from(rest, size);
    }
    return text_slice(&text);
}

static uint32_t symbol_of(const Reader *self, const json_t *value, const char *key) {
    if (self->over_bytes) {
        const char byte = (char)number_below(self, value, BYTE_COUNT, key);
        return intern(&self->automaton->symbols, (Slice){&byte, 1});
    }
    require(self, json_string_length(value) > 0, key, "a list of names that are not empty");
    return intern(&self->automaton->symbols,
                  self->has_stand_ins
                      ? copied(self, value)
                      : (Slice){json_string_value(value), json_string_length(value)});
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
    Reader self = {automaton, 0, json_is_string(alphabet), has_stand_ins(automaton->source->text)};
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
