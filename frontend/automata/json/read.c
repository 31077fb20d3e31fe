#include "frontend/automata/json/read.h"

#include "frontend/automata/common/description.h"
#include "frontend/automata/json/own_format.h"

typedef struct {
    Automaton *automaton;
    Description description;
    Interner states;
    Interner aliases; // the names of states that have ids too
    Names ids;        // by alias
} Reader;

// By part: an object's member, or NULL.
typedef struct {
    const Json *of[PART_COUNT];
} Members;

static Members members_of(const Reader *self, const Json *object) {
    Members members = {0};
    FOR_EACH_JSON (value, object, JSON_OBJECT) {
        const bool may_name = value->key.size > 1 || slice_count(value->key, "QKFqkfIsS") > 0;
        const Part part = may_name ? part_named(value->key) : PART_NONE;
        if (machine_with(part) && !json_is(value, JSON_NULL)) {
            refuse_machine(self->automaton, part, value->key);
        }
        members.of[part] = members.of[part] ? members.of[part] : value;
    }
    return members;
}

static Slice scalar_name(const Reader *self, const Json *value) {
    if (!value ||
        (value->kind != JSON_STRING && value->kind != JSON_NUMBER && value->kind != JSON_NULL)) {
        AUTOMATON_FAIL(self->automaton, value ? value->text : slice_of(""),
                       "expected a string or a number as the name of each state and symbol");
    }
    return value->kind != JSON_NULL ? value->text : slice_of("");
}

// A list names the state that a set or a pair has become. An object names the state that it is.
static Slice name_of(const Reader *self, const Json *value) {
    if (!json_is(value, JSON_ARRAY)) {
        return scalar_name(self, json_is(value, JSON_OBJECT) ? members_of(self, value).of[PART_NAME]
                                                             : value);
    }
    Text name = {.arena = self->automaton->arena};
    text_add(&name, "{");
    for (uint32_t i = 0; i < json_length(value); i++) {
        text_add(&name, i > 0 ? "," : "");
        text_add_slice(&name, scalar_name(self, json_item(value, i)));
    }
    text_add(&name, "}");
    return text_slice(&name);
}

// A value stands for a list of one, and null for an empty one.
static uint32_t count_of(const Json *value) {
    return json_is(value, JSON_ARRAY) ? json_length(value) : value && !json_is(value, JSON_NULL);
}

static const Json *item_of(const Json *value, uint32_t index) {
    return json_is(value, JSON_ARRAY) ? json_item(value, index) : value;
}

static bool names_no_state(Slice name) {
    return slice_is_one_of(name, (const char *[]){"", "-", "∅", NULL});
}

static void add_targets(Reader *self, Slice source, Slice symbol, const Json *targets,
                        FieldOrder order) {
    for (uint32_t i = 0; i < count_of(targets); i++) {
        const Slice target = name_of(self, item_of(targets, i));
        if (!names_no_state(target) || order == ORDER_UNSTATED) {
            describe_move(&self->description, source, symbol, target, order);
        }
    }
}

// A missing symbol, like null, is the empty move.
static void add_moves(Reader *self, Slice source, const Json *symbols, const Json *targets,
                      FieldOrder order) {
    for (uint32_t i = 0; i < MAX(count_of(symbols), 1); i++) {
        add_targets(self, source,
                    count_of(symbols) > 0 ? scalar_name(self, item_of(symbols, i)) : slice_of(""),
                    targets, order);
    }
}

static const Json *either(const Json *first, const Json *second) {
    return first ? first : second;
}

// `source` has NULL data unless the object lies within a state.
static void read_move_object(Reader *self, Slice source, const Json *object) {
    const Members members = members_of(self, object);
    const Json *from =
        either(members.of[PART_FROM], either(members.of[PART_START], members.of[PART_NAME]));
    const Json *to =
        either(members.of[PART_TO],
               either(members.of[PART_ACCEPTING], source.data ? members.of[PART_NAME] : NULL));
    const Json *symbols = either(members.of[PART_SYMBOL], members.of[PART_ALPHABET]);
    if (!to || !symbols || !(from || source.data)) {
        AUTOMATON_FAIL(
            self->automaton, object->text,
            "expected each transition to have keys such as \"from\", \"symbol\" and \"to\"");
    }
    add_moves(self, source.data ? source : name_of(self, from), symbols, to, ORDER_KNOWN);
}

// A state's moves: by symbol, as a list of objects or pairs, or as a row beside the alphabet.
static void read_moves_of(Reader *self, Slice source, const Json *moves) {
    const Names *alphabet = &self->description.lists[PART_ALPHABET];
    FOR_EACH_JSON (value, moves, JSON_OBJECT) {
        add_targets(self, source, value->key, value, ORDER_LIKELY);
    }
    for (uint32_t i = 0; i < json_length(moves); i++) {
        const Json *value = json_item(moves, i);
        if (json_is(value, JSON_OBJECT)) {
            read_move_object(self, source, value);
        } else if (json_length(value) == 2) {
            add_moves(self, source, json_item(value, 0), json_item(value, 1), ORDER_UNSTATED);
        } else if (alphabet->items && json_length(moves) == alphabet->count) {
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
static void read_keyed_moves(Reader *self, Slice key, const Json *value) {
    const bool is_row = json_is(value, JSON_ARRAY) && !json_is(json_item(value, 0), JSON_STRING);
    size_t comma = key.size;
    while (comma > 1 && (key.data[comma - 1] != ',' || (comma > 2 && key.data[comma - 2] == ','))) {
        comma--;
    }
    const bool is_set = slice_starts_with(key, "{") && slice_ends_with(key, "}");
    if (json_is(value, JSON_OBJECT) || (is_row && !json_is(json_item(value, 0), JSON_NUMBER)) ||
        ((comma <= 1 || is_set) && json_is(value, JSON_ARRAY))) {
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
static bool is_matrix(const Reader *self, const Json *rows) {
    const Names *lists = self->description.lists;
    const Json *first = json_item(rows, 0);
    return json_length(rows) == lists[PART_STATES].count && json_length(first) != 3 &&
           json_length(first) == lists[PART_ALPHABET].count &&
           !json_is(json_item(first, 0), JSON_ARRAY);
}

static void read_transitions(Reader *self, const Json *transitions) {
    FOR_EACH_JSON (value, transitions, JSON_OBJECT) {
        read_keyed_moves(self, value->key, value);
    }
    for (uint32_t i = 0; i < json_length(transitions); i++) {
        const Json *value = json_item(transitions, i);
        const Json *first = json_item(value, 0);
        if (json_is(value, JSON_OBJECT)) {
            read_move_object(self, (Slice){0}, value);
        } else if (self->description.lists[PART_STATES].items && is_matrix(self, transitions)) {
            read_moves_of(self, self->description.lists[PART_STATES].items[i], value);
        } else if (json_length(value) == 3) {
            add_moves(self, name_of(self, first), json_item(value, 1), json_item(value, 2),
                      ORDER_UNSTATED);
        } else if (json_length(value) == 2 && json_length(first) == 2) {
            add_moves(self, name_of(self, json_item(first, 0)), json_item(first, 1),
                      json_item(value, 1), ORDER_KNOWN);
        } else {
            AUTOMATON_FAIL(self->automaton, value->text,
                           "transition %u is no triple and no object; one with more fields "
                           "belongs to a transducer or a pushdown automaton, and a matrix needs "
                           "lists of the states and the symbols",
                           i + 1);
        }
    }
}

// The targets of each state, or pairs of states.
static void read_empty_moves(Reader *self, const Json *moves) {
    FOR_EACH_JSON (value, moves, JSON_OBJECT) {
        add_targets(self, value->key, slice_of(""), value, ORDER_KNOWN);
    }
    FOR_EACH_JSON (value, moves, JSON_ARRAY) {
        const Members members = members_of(self, value);
        const Json *from = either(members.of[PART_FROM], json_item(value, 0));
        const Json *to = json_length(value) == 2 ? json_item(value, 1) : members.of[PART_TO];
        if (!from || !to) {
            AUTOMATON_FAIL(self->automaton, value->text,
                           "expected each empty move to be a pair of states");
        }
        add_targets(self, name_of(self, from), slice_of(""), to, ORDER_KNOWN);
    }
}

static bool is_set(const Json *flag) {
    return json_is(flag, JSON_TRUE) || json_natural(flag) == 1;
}

static void read_state(Reader *self, const Json *state, const Members *members) {
    const Json *id = either(json_member(state, "id"), members->of[PART_NAME]);
    const Slice name =
        state->key.data ? state->key : name_of(self, json_is(state, JSON_OBJECT) ? id : state);
    const Json *other = json_member(state, "name");
    describe_part(&self->description, PART_STATES, name);
    intern(&self->states, name);
    if (json_is(other, JSON_STRING) && intern(&self->aliases, other->text) == self->ids.count) {
        PUSH(self->automaton->arena, &self->ids, name);
    }
    for (Part part = PART_START; part <= PART_ACCEPTING; part++) {
        if (is_set(members->of[part])) {
            describe_part(&self->description, part, name);
        }
    }
    if (!json_is(members->of[PART_EMPTY_MOVES], JSON_TRUE) &&
        !json_is(members->of[PART_EMPTY_MOVES], JSON_FALSE)) {
        add_targets(self, name, slice_of(""), members->of[PART_EMPTY_MOVES], ORDER_KNOWN);
    }
    read_moves_of(self, name,
                  either(members->of[PART_TRANSITIONS],
                         either(members->of[PART_SYMBOL], members->of[PART_TO])));
}

// In "states": {"p": {"a": "q"}}, a member that names a state and is no known part is a move.
static void read_bare_moves(Reader *self, const Json *state) {
    FOR_EACH_JSON (value, state, JSON_OBJECT) {
        const Json *target = item_of(value, 0);
        if (json_is(target, JSON_STRING) && interner_has(&self->states, target->text) &&
            (value->key.size == 1 || part_named(value->key) == PART_NONE)) {
            add_targets(self, state->key, value->key, value, ORDER_KNOWN);
        }
    }
}

static void read_states(Reader *self, const Json *states, bool has_transitions) {
    FOR_EACH_JSON (state, states, JSON_OBJECT) {
        intern(&self->states, state->key);
    }
    for (uint32_t i = 0; states && i < states->count; i++) {
        const Members members = members_of(self, &states->items[i]);
        read_state(self, &states->items[i], &members);
        if (states->kind == JSON_OBJECT && !has_transitions && !members.of[PART_TRANSITIONS]) {
            read_bare_moves(self, &states->items[i]);
        }
    }
}

// An alphabet may be one string, as in "01" or "a, b".
static void read_alphabet(Reader *self, const Json *alphabet) {
    Slice rest = json_string(alphabet);
    for (const bool is_list = slice_contains(rest, ","); rest.size > 0;) {
        describe_part(&self->description, PART_ALPHABET,
                      is_list ? slice_trim(slice_take_until(&rest, ","))
                              : slice_take_character(&rest));
    }
    FOR_EACH_JSON (symbol, alphabet, JSON_ARRAY) {
        describe_part(&self->description, PART_ALPHABET, name_of(self, symbol));
    }
}

// A state with an id and a name may be called by either.
static void resolve_alias(const Reader *self, Slice *name) {
    const uint32_t alias = interner_find(&self->aliases, *name);
    if (alias < self->ids.count && self->ids.items && !interner_has(&self->states, *name)) {
        *name = self->ids.items[alias];
    }
}

// The automaton may lie within a list, or under a key such as "dfa".
static const Json *find_automaton(const Reader *self, const Json *root) {
    root = json_length(root) == 1 ? json_item(root, 0) : root;
    const Json *found = root;
    const Members members = members_of(self, root);
    if (members.of[PART_TRANSITIONS] || members.of[PART_STATES]) {
        return root;
    }
    FOR_EACH_JSON (value, root, JSON_OBJECT) {
        const bool is_automaton = members_of(self, value).of[PART_TRANSITIONS];
        if (is_automaton && found != root) {
            AUTOMATON_FAIL(self->automaton, value->key,
                           "a second automaton begins here: keep each in a file of its own");
        }
        found = is_automaton ? value : found;
    }
    return found;
}

static void warn_of_flags(const Reader *self, const Json *accepting) {
    bool are_flags = json_length(accepting) > 2;
    for (uint32_t i = 0; i < json_length(accepting); i++) {
        are_flags = are_flags && json_natural(json_item(accepting, i)) <= 1;
    }
    if (are_flags) {
        AUTOMATON_WARN(
            self->automaton, accepting->text,
            "the accepting states are taken as the names 0 and 1, not as a flag for each state");
    }
}

static void read_root(Reader *self, const Json *root) {
    const Members members = members_of(self, find_automaton(self, root));
    if (!members.of[PART_TRANSITIONS] && !members.of[PART_STATES]) {
        fail(self->automaton->arena, PROBLEM_INPUT,
             "%s is JSON, but not one automaton: expected keys such as \"states\" and "
             "\"transitions\"",
             self->automaton->source->name);
    }
    read_alphabet(self, either(members.of[PART_ALPHABET], members.of[PART_SYMBOL]));
    read_states(self, members.of[PART_STATES], members.of[PART_TRANSITIONS]);
    for (Part part = PART_START; part <= PART_ACCEPTING; part++) {
        for (uint32_t i = 0; i < count_of(members.of[part]); i++) {
            Slice name = name_of(self, item_of(members.of[part], i));
            resolve_alias(self, &name);
            describe_part(&self->description, part, name);
        }
    }
    warn_of_flags(self, members.of[PART_ACCEPTING]);
    self->description.has_accepting = members.of[PART_ACCEPTING];
    read_transitions(self, members.of[PART_TRANSITIONS]);
    read_empty_moves(self, members.of[PART_EMPTY_MOVES]);
    for (uint32_t i = 0; i < self->description.triples.count; i++) {
        resolve_alias(self, &self->description.triples.items[i].fields[0]);
        resolve_alias(self, &self->description.triples.items[i].fields[2]);
    }
    description_finish(&self->description, "expected a key such as \"start\" or \"initial_state\"");
}

void read_json(Automaton *automaton) {
    Arena *arena = automaton->arena;
    Arena *scratch = arena_child(arena);
    const Source *source = automaton->source;
    const Json *root = json_parse(arena, scratch, source, has_own_layout(source->text));
    if (is_own_json(root)) {
        read_own_json(automaton, root);
    } else {
        Reader self = {.automaton = automaton,
                       .description = {.automaton = automaton},
                       .states = interner_make(scratch),
                       .aliases = interner_make(scratch)};
        read_root(&self, root);
    }
    arena_destroy(scratch);
}
