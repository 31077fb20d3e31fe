// Jansson knows no places of values, so messages point at the first use of a name.
#include "frontend/formats/json.h"

#include "frontend/automata/description.h"
#include "frontend/formats/json_comments.h"
#include "frontend/formats/own_json.h"

#include <string.h>

// What Jansson takes for a value or a key, and for an array or an object, at most.
enum { BYTES_PER_VALUE = 100, BYTES_PER_CONTAINER = 260 };

typedef struct {
    Automaton *automaton;
    json_t *root;
    Description description;
    Interner ids; // of states that have names too
    Names names;  // by those
} Reader;

// By part: an object's member, or NULL.
typedef struct {
    json_t *of[PART_COUNT];
} Members;

bool is_json(Slice text) {
    text = json_first_token(text);
    const bool is_list = slice_starts_with(text, "[");
    text = json_first_token(slice_from(text, is_list));
    if (!slice_starts_with(text, "{")) {
        return false;
    }
    text = json_first_token(slice_from(text, 1));
    return slice_starts_with(text, "\"") || slice_starts_with(text, "'") || slice_equals(text, "}");
}

static Members members_of(const Reader *self, json_t *object) {
    Members members = {0};
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        const Part part =
            strlen(key) > 1 || strchr("QKFqkfIsS", key[0]) ? part_named(slice_of(key)) : PART_NONE;
        if (machine_with(part) && !json_is_null(value)) {
            refuse_machine(self->automaton, part, slice_of(key));
        }
        members.of[part] = members.of[part] ? members.of[part] : value;
    }
    return members;
}

static Slice kept(const Reader *self, Slice text) {
    return (Slice){arena_string(self->automaton->arena, text), text.size};
}

static Slice scalar_name(const Reader *self, const json_t *value) {
    if (json_is_number(value)) {
        return slice_of(json_is_integer(value)
                            ? arena_printf(self->automaton->arena, "%" JSON_INTEGER_FORMAT,
                                           json_integer_value(value))
                            : arena_printf(self->automaton->arena, "%g", json_real_value(value)));
    }
    if (!json_is_string(value) && !json_is_null(value)) {
        AUTOMATON_FAIL(self->automaton, slice_of(""),
                       "expected a string or a number as the name of each state and symbol");
    }
    return kept(self, (Slice){json_string_value(value), json_string_length(value)});
}

// A list names the state that a set or a pair has become. An object names the state that it is.
static Slice name_of(const Reader *self, json_t *value) {
    if (!json_is_array(value)) {
        return scalar_name(self,
                           json_is_object(value) ? members_of(self, value).of[PART_NAME] : value);
    }
    Text name = {.arena = self->automaton->arena};
    for (size_t i = 0; i < json_array_size(value); i++) {
        text_add(&name, i > 0 ? "," : "");
        text_add_slice(&name, scalar_name(self, json_array_get(value, i)));
    }
    return slice_of(arena_printf(name.arena, "{%s}", text_string(&name)));
}

// A value stands for a list of one, and null for an empty one.
static size_t count_of(const json_t *value) {
    return json_is_array(value) ? json_array_size(value) : value && !json_is_null(value);
}

static json_t *item_of(json_t *value, size_t index) {
    return json_is_array(value) ? json_array_get(value, index) : value;
}

static bool names_no_state(Slice name) {
    return slice_is_one_of(name, (const char *[]){"", "-", "∅", NULL});
}

static void add_targets(Reader *self, Slice source, Slice symbol, json_t *targets,
                        FieldOrder order) {
    for (size_t i = 0; i < count_of(targets); i++) {
        const Slice target = name_of(self, item_of(targets, i));
        if (!names_no_state(target) || order == ORDER_UNSTATED) {
            describe_move(&self->description, source, symbol, target, order);
        }
    }
}

// A missing symbol, like null, is the empty move.
static void add_moves(Reader *self, Slice source, json_t *symbols, json_t *targets,
                      FieldOrder order) {
    for (size_t i = 0; i < MAX(count_of(symbols), 1); i++) {
        add_targets(self, source,
                    count_of(symbols) > 0 ? scalar_name(self, item_of(symbols, i)) : slice_of(""),
                    targets, order);
    }
}

static json_t *either(json_t *first, json_t *second) {
    return first ? first : second;
}

// `source` has NULL data unless the object lies within a state.
static void read_move_object(Reader *self, Slice source, json_t *object) {
    const Members members = members_of(self, object);
    json_t *from =
        either(members.of[PART_FROM], either(members.of[PART_START], members.of[PART_NAME]));
    json_t *to = either(members.of[PART_TO], either(members.of[PART_ACCEPTING],
                                                    source.data ? members.of[PART_NAME] : NULL));
    json_t *symbols = either(members.of[PART_SYMBOL], members.of[PART_ALPHABET]);
    if (!to || !symbols || !(from || source.data)) {
        AUTOMATON_FAIL(
            self->automaton,
            slice_of(json_object_size(object) > 0 ? json_object_iter_key(json_object_iter(object))
                                                  : ""),
            "expected each transition to have keys such as \"from\", \"symbol\" and \"to\"");
    }
    add_moves(self, source.data ? source : name_of(self, from), symbols, to, ORDER_KNOWN);
}

// A state's moves: by symbol, as a list of objects or pairs, or as a row beside the alphabet.
static void read_moves_of(Reader *self, Slice source, json_t *moves) {
    const Names *alphabet = &self->description.lists[PART_ALPHABET];
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(moves, key, value) {
        add_targets(self, source, kept(self, slice_of(key)), value, ORDER_LIKELY);
    }
    for (size_t i = 0; i < json_array_size(moves); i++) {
        value = json_array_get(moves, i);
        if (json_is_object(value)) {
            read_move_object(self, source, value);
        } else if (json_array_size(value) == 2) {
            add_moves(self, source, json_array_get(value, 0), json_array_get(value, 1),
                      ORDER_UNSTATED);
        } else if (json_array_size(moves) == alphabet->count) {
            add_targets(self, source, alphabet->items[i], value, ORDER_KNOWN);
        } else {
            AUTOMATON_FAIL(
                self->automaton, source,
                "expected the moves of '%s' by symbol, or one for each symbol of the alphabet",
                abbreviate(self->automaton->arena, source));
        }
    }
}

// The key is a state, or one and a symbol, as in "q,a" and "('q', 'a')".
static void read_keyed_moves(Reader *self, Slice key, json_t *value) {
    const bool is_row = json_is_array(value) && !json_is_string(json_array_get(value, 0));
    size_t comma = key.size;
    while (comma > 1 && (key.data[comma - 1] != ',' || (comma > 2 && key.data[comma - 2] == ','))) {
        comma--;
    }
    const bool is_set = key.size > 0 && key.data[0] == '{' && key.data[key.size - 1] == '}';
    if (json_is_object(value) || (is_row && !json_is_integer(json_array_get(value, 0))) ||
        ((comma <= 1 || is_set) && json_is_array(value))) {
        read_moves_of(self, key, value);
        return;
    }
    if (comma <= 1) {
        AUTOMATON_FAIL(self->automaton, key,
                       "expected an object of moves here, or a key such as \"state,symbol\"");
    }
    const bool is_tuple = key.data[0] == '(' && key.data[key.size - 1] == ')';
    Slice parts[] = {slice_trim(slice_between(key, is_tuple, comma - 1)),
                     slice_trim(slice_between(key, comma, key.size - is_tuple))};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const bool quoted = parts[i].size > 1 && parts[i].data[0] == '\'';
        parts[i] = slice_between(parts[i], quoted, parts[i].size - quoted);
    }
    add_targets(self, parts[0], parts[1], value, ORDER_KNOWN);
}

// A matrix has a row for each state and a column for each symbol. Three columns are rather triples.
static bool is_matrix(const Reader *self, const json_t *rows) {
    const Names *lists = self->description.lists;
    const json_t *first = json_array_get(rows, 0);
    return json_array_size(rows) == lists[PART_STATES].count && json_array_size(first) != 3 &&
           json_array_size(first) == lists[PART_ALPHABET].count &&
           !json_is_array(json_array_get(first, 0));
}

static void read_transitions(Reader *self, json_t *transitions) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(transitions, key, value) {
        read_keyed_moves(self, kept(self, slice_of(key)), value);
    }
    for (size_t i = 0; i < json_array_size(transitions); i++) {
        value = json_array_get(transitions, i);
        json_t *first = json_array_get(value, 0);
        if (json_is_object(value)) {
            read_move_object(self, (Slice){0}, value);
        } else if (is_matrix(self, transitions)) {
            read_moves_of(self, self->description.lists[PART_STATES].items[i], value);
        } else if (json_array_size(value) == 3) {
            add_moves(self, name_of(self, first), json_array_get(value, 1),
                      json_array_get(value, 2), ORDER_UNSTATED);
        } else if (json_array_size(value) == 2 && json_array_size(first) == 2) {
            add_moves(self, name_of(self, json_array_get(first, 0)), json_array_get(first, 1),
                      json_array_get(value, 1), ORDER_KNOWN);
        } else {
            AUTOMATON_FAIL(self->automaton, slice_of("transitions"),
                           "transition %zu is no triple and no object; one with more fields "
                           "belongs to a transducer or a pushdown automaton, and a matrix needs "
                           "lists of the states and the symbols",
                           i + 1);
        }
    }
}

// The targets of each state, or pairs of states.
static void read_empty_moves(Reader *self, json_t *moves) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(moves, key, value) {
        add_targets(self, kept(self, slice_of(key)), slice_of(""), value, ORDER_KNOWN);
    }
    for (size_t i = 0; i < json_array_size(moves); i++) {
        value = json_array_get(moves, i);
        const Members members = members_of(self, value);
        json_t *from = either(members.of[PART_FROM], json_array_get(value, 0));
        json_t *to = json_array_size(value) == 2 ? json_array_get(value, 1) : members.of[PART_TO];
        if (!from || !to) {
            AUTOMATON_FAIL(self->automaton, slice_of(""),
                           "expected each empty move to be a pair of states");
        }
        add_targets(self, name_of(self, from), slice_of(""), to, ORDER_KNOWN);
    }
}

static bool is_set(const json_t *flag) {
    return json_is_true(flag) || json_integer_value(flag) == 1;
}

// `key` has NULL data unless the states are an object.
static void read_state(Reader *self, Slice key, json_t *state) {
    const Members members = members_of(self, state);
    json_t *id = either(json_object_get(state, "id"), members.of[PART_NAME]);
    const Slice name = key.data ? key : name_of(self, json_is_object(state) ? id : state);
    json_t *other = json_object_get(state, "name");
    describe_part(&self->description, PART_STATES, name);
    if (json_is_string(other) && intern(&self->ids, name_of(self, other)) == self->names.count) {
        PUSH(self->automaton->arena, &self->names, name);
    }
    for (Part part = PART_START; part <= PART_ACCEPTING; part++) {
        if (is_set(members.of[part])) {
            describe_part(&self->description, part, name);
        }
    }
    if (!json_is_boolean(members.of[PART_EMPTY_MOVES])) {
        add_targets(self, name, slice_of(""), members.of[PART_EMPTY_MOVES], ORDER_KNOWN);
    }
    read_moves_of(
        self, name,
        either(members.of[PART_TRANSITIONS], either(members.of[PART_SYMBOL], members.of[PART_TO])));
}

// In "states": {"p": {"a": "q"}}, a member that names a state and is no known part is a move.
static void read_bare_moves(Reader *self, const json_t *states, Slice source, json_t *state) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(state, key, value) {
        const char *target = json_string_value(item_of(value, 0));
        if (target && json_object_get(states, target) &&
            (strlen(key) == 1 || part_named(slice_of(key)) == PART_NONE)) {
            add_targets(self, source, kept(self, slice_of(key)), value, ORDER_KNOWN);
        }
    }
}

static void read_states(Reader *self, json_t *states, bool has_transitions) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(states, key, value) {
        const Slice name = kept(self, slice_of(key));
        read_state(self, name, value);
        if (!has_transitions && !members_of(self, value).of[PART_TRANSITIONS]) {
            read_bare_moves(self, states, name, value);
        }
    }
    for (size_t i = 0; i < json_array_size(states); i++) {
        read_state(self, (Slice){0}, json_array_get(states, i));
    }
}

// An alphabet may be one string, as in "01" or "a, b".
static void read_alphabet(Reader *self, json_t *alphabet) {
    Slice rest = json_is_string(alphabet) ? name_of(self, alphabet) : (Slice){0};
    for (const bool is_list = slice_contains(rest, ","); rest.size > 0;) {
        const Slice symbol = is_list ? slice_trim(slice_take_until(&rest, ","))
                                     : (Slice){rest.data, slice_character_size(rest)};
        describe_part(&self->description, PART_ALPHABET, symbol);
        rest = slice_from(rest, is_list ? 0 : symbol.size);
    }
    for (size_t i = 0; i < json_array_size(alphabet); i++) {
        describe_part(&self->description, PART_ALPHABET,
                      name_of(self, json_array_get(alphabet, i)));
    }
}

// A state with an id and a name may be called by either.
static void resolve_aliases(Reader *self) {
    Description *description = &self->description;
    Interner states = interner_make(self->automaton->arena);
    for (uint32_t i = 0; i < description->lists[PART_STATES].count; i++) {
        intern(&states, description->lists[PART_STATES].items[i]);
    }
    const uint32_t counts[] = {description->lists[PART_START].count,
                               description->lists[PART_ACCEPTING].count, description->triples.count,
                               description->triples.count};
    for (size_t kind = 0; kind < COUNT_OF(counts); kind++) {
        for (uint32_t i = 0; i < counts[kind]; i++) {
            Slice *name = kind < 2 ? &description->lists[PART_START + kind].items[i]
                                   : &description->triples.items[i].fields[kind == 2 ? 0 : 2];
            const uint32_t alias = interner_find(&self->ids, *name);
            *name = alias != NONE && interner_find(&states, *name) == NONE
                        ? self->names.items[alias]
                        : *name;
        }
    }
}

// The automaton may lie within a list, or under a key such as "dfa".
static json_t *find_automaton(const Reader *self) {
    json_t *root = json_array_size(self->root) == 1 ? json_array_get(self->root, 0) : self->root;
    json_t *found = root;
    const char *key = NULL;
    json_t *value = NULL;
    const Members members = members_of(self, root);
    json_object_foreach(members.of[PART_TRANSITIONS] || members.of[PART_STATES] ? NULL : root, key,
                        value) {
        if (members_of(self, value).of[PART_TRANSITIONS] && found != root) {
            AUTOMATON_FAIL(self->automaton, slice_of(key),
                           "a second automaton begins here: keep each in a file of its own");
        }
        found = members_of(self, value).of[PART_TRANSITIONS] ? value : found;
    }
    return found;
}

static void warn_of_flags(const Reader *self, const json_t *accepting) {
    bool are_flags = json_array_size(accepting) > 2;
    for (size_t i = 0; i < json_array_size(accepting); i++) {
        const json_t *item = json_array_get(accepting, i);
        are_flags = are_flags && json_is_integer(item) && (json_integer_value(item) | 1) == 1;
    }
    if (are_flags) {
        AUTOMATON_WARN(
            self->automaton, slice_of(""),
            "the accepting states are taken as the names 0 and 1, not as a flag for each state");
    }
}

static void read_root(Arena *arena, void *data) {
    Reader *self = data;
    if (is_own_json(self->root)) {
        read_own_json(self->automaton, self->root);
        return;
    }
    const Members members = members_of(self, find_automaton(self));
    if (!members.of[PART_TRANSITIONS] && !members.of[PART_STATES]) {
        fail(arena, PROBLEM_INPUT,
             "%s is JSON, but not one automaton: expected keys such as \"states\" and "
             "\"transitions\"",
             self->automaton->source->name);
    }
    read_alphabet(self, either(members.of[PART_ALPHABET], members.of[PART_SYMBOL]));
    read_states(self, members.of[PART_STATES], members.of[PART_TRANSITIONS]);
    for (Part part = PART_START; part <= PART_ACCEPTING; part++) {
        for (size_t i = 0; i < count_of(members.of[part]); i++) {
            describe_part(&self->description, part, name_of(self, item_of(members.of[part], i)));
        }
    }
    warn_of_flags(self, members.of[PART_ACCEPTING]);
    self->description.has_accepting = members.of[PART_ACCEPTING];
    read_transitions(self, members.of[PART_TRANSITIONS]);
    read_empty_moves(self, members.of[PART_EMPTY_MOVES]);
    resolve_aliases(self);
    description_finish(&self->description, "expected a key such as \"start\" or \"initial_state\"");
}

void read_json(Automaton *automaton) {
    Arena *arena = automaton->arena;
    const Slice text = automaton->source->text;
    const uint64_t estimate = (uint64_t)BYTES_PER_VALUE * slice_count(text, ",:") +
                              (uint64_t)BYTES_PER_CONTAINER * slice_count(text, "[{") +
                              2 * (uint64_t)text.size;
    const size_t borrowed = (size_t)MIN(estimate, SIZE_MAX);
    Reader self = {automaton, NULL, {.automaton = automaton}, interner_make(arena), {0}};
    json_error_t error;
    const Slice guarded = own_json_guarded(arena, json_made_strict(arena, text));
    borrow_memory(arena, borrowed);
    self.root =
        json_loadb(guarded.data, text.size, JSON_ALLOW_NUL | JSON_REJECT_DUPLICATES, &error);
    const bool done = self.root && attempt(arena, read_root, &self);
    const bool is_valid = self.root;
    json_decref(self.root);
    return_memory(arena, borrowed);
    if (!is_valid && json_error_code(&error) == json_error_out_of_memory) {
        fail_out_of_memory(arena_context(arena));
    }
    if (!is_valid) {
        const size_t at = MIN((size_t)MAX(error.position, 1) - 1, text.size);
        AUTOMATON_FAIL(automaton, ((Slice){text.data + at, 0}), "this is not valid JSON: %s",
                       abbreviate(arena, slice_of(error.text)));
    }
    if (!done) {
        fail_again(arena);
    }
}
