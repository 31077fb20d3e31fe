// JFLAP's files. A label is a string of symbols, or a range such as [0-9].
#include "frontend/automata/jflap.h"

#include "base/slice.h"
#include "frontend/automata/foreign.h"
#include "frontend/automata/xml.h"

#include <string.h>

typedef struct {
    Automaton *automaton;
    bool loose_labels;
    XmlDocument document;
    Interner ids;
    Interner names;
    uint32_t declared_count; // of the automaton's symbols
    bool is_version_8;       // which has elements where earlier ones have attributes
    bool has_warned[2];      // of commas, and of λ
} Reader;

static Slice content_of(const XmlElement *element) {
    return slice_trim(text_slice(&element->text));
}

static void check_type(const Reader *self, Slice type, Slice place) {
    static const char *const others[][2] = {
        {"pda", "a pushdown automaton"},
        {"turing", "a Turing machine"},
        {"mealy", "a Mealy machine, which is a transducer"},
        {"moore", "a Moore machine, which is a transducer"},
        {"grammar", "a grammar"},
        {"re", "a regular expression, which --syntax textbook reads as a pattern"}};
    const char *what = "something else";
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        what = slice_starts_with(type, others[i][0]) ? others[i][1] : what;
    }
    if (!slice_equals(type, self->is_version_8 ? "fsa" : "fa")) {
        AUTOMATON_FAIL(self->automaton, place,
                       "expected a finite automaton (type fa), but this file holds %s", what);
    }
}

static const char *type_of(const XmlElement *element) {
    const char *type =
        strcmp(element->name, "structure") == 0 ? xml_attribute(element, "type") : NULL;
    return type ? type : "";
}

// In version 8 the machine is a structure within those of its editor.
static void find_version(Reader *self) {
    const XmlElement *root = self->document.items;
    const XmlElement *type = xml_child(root, "type");
    if (strcmp(root->name, "structure") != 0 || (!type && !*type_of(root))) {
        AUTOMATON_FAIL(
            self->automaton, root->place,
            "this is XML, but not JFLAP's <structure> with a type: expected " READABLE_FORMATS);
    }
    self->is_version_8 = !type;
    const XmlElement *machine = root;
    while (!type &&
           slice_is_one_of(slice_of(type_of(machine)),
                           (const char *[]){"editor_panel", "transition_graph", NULL}) &&
           xml_child(machine, "structure")) {
        machine = xml_child(machine, "structure");
    }
    check_type(self, type ? content_of(type) : slice_of(type_of(machine)),
               (type ? type : machine)->place);
}

static const char *property_of(const Reader *self, const XmlElement *element, const char *name) {
    const XmlElement *child = self->is_version_8 ? xml_child(element, name) : NULL;
    return child ? arena_string(self->automaton->arena, content_of(child))
                 : xml_attribute(element, name);
}

// JFLAP lets states share a name, but here a name must tell them apart.
static uint32_t add_state(Reader *self, const char *name, bool starts, bool accepts) {
    const Slice distinct = interned(&self->names, intern_distinct(&self->names, slice_of(name)));
    return automaton_marked_state(self->automaton, distinct, starts, accepts);
}

static void read_state(Reader *self, const XmlElement *element) {
    Automaton *automaton = self->automaton;
    const char *id = property_of(self, element, "id");
    const char *name = property_of(self, element, "name");
    if (!id || intern(&self->ids, slice_trim(slice_of(id))) < automaton->names.count) {
        AUTOMATON_FAIL(automaton, element->place,
                       id ? "this state's id is repeated" : "this state has no id");
    }
    add_state(self, name && *name ? name : arena_printf(automaton->arena, "q%s", id),
              xml_child(element, "initial"), xml_child(element, "final"));
}

static uint32_t state_at(const Reader *self, const XmlElement *element) {
    const char *id = self->is_version_8 ? property_of(self, element, "id") : NULL;
    const Slice key = id ? slice_of(id) : content_of(element);
    const uint32_t state = interner_find(&self->ids, key);
    if (state == NONE) {
        AUTOMATON_FAIL(self->automaton, element->place, "undefined state: none has the id '%s'",
                       abbreviate(self->automaton->arena, key));
    }
    return state;
}

static uint32_t read_end(const Reader *self, const XmlElement *transition, const char *name) {
    const XmlElement *end = xml_child(transition, name);
    if (!end) {
        AUTOMATON_FAIL(self->automaton, transition->place, "this transition has no <%s>", name);
    }
    return state_at(self, end);
}

// Reads "[x-y]".
static bool is_range(Slice label, Range *range) {
    uint32_t characters[5];
    for (size_t i = 0; i < COUNT_OF(characters); i++) {
        const size_t size = slice_decode(label, &characters[i]);
        if (size == 0) {
            return false;
        }
        label = slice_from(label, size);
    }
    *range = (Range){characters[1], characters[3]};
    return label.size == 0 && characters[0] == '[' && characters[2] == '-' &&
           characters[4] == ']' && range->low <= range->high;
}

// A string of symbols passes through states of its own.
static void add_path(Reader *self, uint32_t source, Slice label, uint32_t target) {
    Automaton *automaton = self->automaton;
    Range range;
    if (label.size == 0 || is_range(label, &range)) {
        automaton_move(automaton, source,
                       label.size > 0 ? label_of_characters(automaton, range) : NONE, target);
        return;
    }
    Slice origin = automaton->names.items[source];
    for (origin.size = MIN(origin.size, 40);
         origin.size > 0 &&
         side_of_byte((unsigned char)origin.data[origin.size]) == SIDE_CONTINUATION;) {
        origin.size--;
    }
    for (uint32_t state = source, next = NONE; label.size > 0; state = next) {
        const uint32_t symbol = label_of_name(automaton, slice_take_character(&label));
        const char *name = label.size > 0
                               ? arena_printf(automaton->arena, "%.*s.%u", SLICE_ARGUMENTS(origin),
                                              automaton->names.count)
                               : NULL;
        next = name ? add_state(self, name, false, false) : target;
        automaton_move(automaton, state, symbol, next);
    }
}

static void warn_of_loose_label(Reader *self, const XmlElement *read, Slice label) {
    const bool empty = names_empty_move(label);
    if ((empty || (label.size > 1 && slice_contains(label, ","))) && !self->has_warned[empty]) {
        self->has_warned[empty] = true;
        AUTOMATON_WARN(self->automaton, read->place,
                       "as in JFLAP, '%s' is read as %s; --loose-labels makes it %s",
                       abbreviate(self->automaton->arena, label),
                       empty ? "a symbol" : "a string of symbols, commas included",
                       empty ? "the empty move" : "a list of alternatives");
    }
}

static void read_transition(Reader *self, const XmlElement *element) {
    const uint32_t source = read_end(self, element, "from");
    const uint32_t target = read_end(self, element, "to");
    const XmlElement *read = xml_child(element, self->is_version_8 ? "input" : "read");
    Slice label = read ? text_slice(&read->text) : slice_of("");
    if (self->is_version_8 &&
        interner_find(&self->automaton->symbols, label) < self->declared_count) {
        automaton_move(self->automaton, source, label_of_name(self->automaton, label), target);
    } else if (self->is_version_8 && names_empty_move(label)) {
        automaton_move(self->automaton, source, NONE, target);
    } else if (label.size > 0 && xml_attribute(read, "notation")) {
        automaton_move(self->automaton, source, label_of_heading(self->automaton, label), target);
    } else if (!self->loose_labels || label.size <= 1) {
        warn_of_loose_label(self, read ? read : element, label);
        add_path(self, source, label, target);
    } else {
        while (label.size > 0) {
            const Slice item = slice_trim(slice_take_until(&label, ","));
            add_path(self, source, names_empty_move(item) ? slice_of("") : item, target);
        }
    }
}

static void read_symbol(Reader *self, const XmlElement *element) {
    if (element->text.size > 0) {
        label_of_name(self->automaton, text_slice(&element->text));
    }
}

static void read_start(Reader *self, const XmlElement *element) {
    const char *id = property_of(self, element, "id");
    if (id && *id) {
        PUSH(self->automaton->arena, &self->automaton->starts, state_at(self, element));
    }
}

static void read_final(Reader *self, const XmlElement *element) {
    PUSH(self->automaton->arena, &self->automaton->accepting, state_at(self, element));
}

// Reads the elements of that name: all, or those within the first structure of a type.
static void read_each(Reader *self, const char *type, const char *name,
                      void (*read)(Reader *, const XmlElement *)) {
    const XmlElement *parent = self->document.items;
    const XmlElement *end = parent + self->document.count;
    while (type && parent < end && strcmp(type_of(parent), type) != 0) {
        parent++;
    }
    for (uint32_t i = 0; parent < end && i < parent->size; i++) {
        if (strcmp(parent[i].name, name) == 0) {
            read(self, &parent[i]);
        }
    }
}

void read_jflap(Automaton *automaton, const AutomatonOptions *options) {
    Arena *scratch = arena_child(automaton->arena);
    Reader self = {.automaton = automaton,
                   .loose_labels = options->loose_labels,
                   .document = xml_parse(scratch, automaton->source),
                   .ids = interner_make(scratch),
                   .names = interner_make(scratch)};
    find_version(&self);
    read_each(&self, "input_alph", "symbol", read_symbol);
    self.declared_count = interner_count(&automaton->symbols);
    read_each(&self, self.is_version_8 ? "state_set" : NULL, "state", read_state);
    read_each(&self, "start_state", "state", read_start);
    read_each(&self, "final_states", "state", read_final);
    read_each(&self, NULL, self.is_version_8 ? "fsa_trans" : "transition", read_transition);
    const Slice root = self.document.items[0].place;
    if (automaton->starts.count == 0) {
        AUTOMATON_FAIL(automaton, root,
                       "no start state: in JFLAP, right-click a state and tick 'Initial'");
    }
    if (automaton->accepting.count == 0) {
        AUTOMATON_WARN(automaton, root, "no state is final, so nothing is accepted");
    }
    arena_destroy(scratch);
}
