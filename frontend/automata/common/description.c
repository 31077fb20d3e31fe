#include "frontend/automata/common/description.h"

#include "base/suggest.h"

void describe_part(Description *self, Part part, Slice name) {
    PUSH(self->automaton->arena, &self->lists[part], name);
}

void describe_move(Description *self, Slice source, Slice middle, Slice last, FieldOrder order) {
    PUSH(self->automaton->arena, &self->triples, (Triple){{source, middle, last}, order});
}

typedef struct {
    Automaton *automaton;
    Interner names;
    bool are_listed;
} States;

static _Noreturn void refuse_undefined(const Automaton *automaton, Slice name) {
    Arena *arena = automaton->arena;
    if (slice_contains(name, " and ") || slice_contains(name, " or ") ||
        slice_is_one_of(name, (const char *[]){"True", "False", NULL})) {
        AUTOMATON_FAIL(automaton, name,
                       "'%s' is a formula and no state, as in an alternating automaton, which "
                       "mindfa does not read; an NFA lists its targets",
                       abbreviate(arena, name));
    }
    Suggestion suggestion = {.typed = name};
    for (uint32_t i = 0; i < automaton->names.count; i++) {
        suggestion_offer(&suggestion, arena_string(arena, automaton->names.items[i]));
    }
    AUTOMATON_FAIL(automaton, name, "the state '%s' is undefined: the list of states lacks it%s",
                   abbreviate(arena, name), suggestion_text(arena, &suggestion, ""));
}

static uint32_t state_named(States *self, Slice name) {
    Automaton *automaton = self->automaton;
    const uint32_t state = intern(&self->names, name);
    if (name.size == 0) {
        AUTOMATON_FAIL(automaton, name, "expected the name of a state, but one is empty");
    }
    if (state == automaton->names.count && self->are_listed) {
        refuse_undefined(automaton, name);
    }
    return state < automaton->names.count ? state : automaton_state(automaton, name);
}

static void add_states(States *self, const Names *names, IdVector *list) {
    for (uint32_t i = 0; i < names->count; i++) {
        const uint32_t state = state_named(self, names->items[i]);
        if (list) {
            PUSH(self->automaton->arena, list, state);
        }
    }
}

// How well the names fit if that field is the target, and how many states it then reaches.
typedef struct {
    uint64_t fitting;
    uint32_t reached;
} Evidence;

static Evidence evidence_for(const Description *self, const States *states, size_t target_field) {
    const Interner *symbols = &self->automaton->symbols;
    bool *reached = NEW_ARRAY(self->automaton->arena, bool, interner_count(&states->names));
    Evidence evidence = {0};
    for (uint32_t i = 0; i < self->triples.count; i++) {
        const Triple *triple = &self->triples.items[i];
        if (triple->order == ORDER_KNOWN) {
            continue;
        }
        const uint32_t target = interner_find(&states->names, triple->fields[target_field]);
        evidence.fitting += interner_has(symbols, triple->fields[3 - target_field]);
        if (target != NONE) {
            evidence.fitting++;
            evidence.reached += !reached[target];
            reached[target] = true;
        }
    }
    return evidence;
}

// Whether the triples whose order is open have their symbols last.
static bool has_symbols_last(const Description *self, const States *states) {
    const Evidence usual = evidence_for(self, states, 2);
    const Evidence other = evidence_for(self, states, 1);
    for (uint32_t i = 0; usual.fitting == other.fitting && i < self->triples.count; i++) {
        const Triple *triple = &self->triples.items[i];
        if (triple->order == ORDER_UNSTATED &&
            slice_compare(triple->fields[1], triple->fields[2]) != 0) {
            const bool last = other.reached > usual.reached;
            AUTOMATON_WARN(self->automaton, triple->fields[0],
                           "states and symbols have the same names, so the order is a guess: a "
                           "transition is taken as %s; naming the fields settles it",
                           last ? "source, target, symbol" : "source, symbol, target");
            return last;
        }
    }
    return other.fitting > usual.fitting;
}

static void add_moves(const Description *self, States *states) {
    LabelReader labels = label_reader_make(self->automaton);
    const bool symbols_last = has_symbols_last(self, states);
    for (uint32_t i = 0; i < self->triples.count; i++) {
        const Slice *fields = self->triples.items[i].fields;
        const size_t symbol = symbols_last && self->triples.items[i].order != ORDER_KNOWN ? 2 : 1;
        const uint32_t source = state_named(states, fields[0]);
        add_labelled_moves(&labels, source, fields[symbol], state_named(states, fields[3 - symbol]),
                           fields[symbol]);
    }
    label_reader_finish(&labels);
}

// Without a list of the states, a slip in a name makes a new state, which then has nothing to do.
static void warn_of_strays(const Automaton *automaton) {
    enum { LEAVES = 1, ENTERED = 2, ACCEPTS = 4 };
    Arena *arena = automaton->arena;
    uint8_t *roles = NEW_ARRAY(arena, uint8_t, automaton->names.count);
    for (uint32_t i = 0; i < automaton->moves.count; i++) {
        roles[automaton->moves.items[i].source] |= LEAVES;
        roles[automaton->moves.items[i].target] |= ENTERED;
    }
    for (uint32_t i = 0; i < automaton->accepting.count; i++) {
        roles[automaton->accepting.items[i]] |= ACCEPTS;
    }
    for (uint32_t state = 0; state < automaton->names.count; state++) {
        const Slice name = automaton->names.items[state];
        const bool is_list = roles[state] == ENTERED && slice_contains(name, ",") &&
                             slice_count((Slice){name.data, 1}, "{([<") == 0;
        if (is_list || !(roles[state] & (LEAVES | ENTERED))) {
            AUTOMATON_WARN(automaton, name, "'%s' is taken as a state of its own, %s",
                           abbreviate(arena, name),
                           is_list ? "and not as a list"
                                   : "but no transition has it; is it spelled as they spell it?");
            break;
        }
    }
    arena_release(arena, roles);
}

void description_finish(Description *self, const char *start_hint) {
    Automaton *automaton = self->automaton;
    const Slice beginning = {slice_trim(automaton->source->text).data, 0};
    States states = {automaton, interner_make(automaton->arena), false};
    if (self->lists[PART_START].count == 0) {
        AUTOMATON_FAIL(automaton, beginning, "no start state: %s", start_hint);
    }
    add_states(&states, &self->lists[PART_STATES], NULL);
    states.are_listed = automaton->names.count > 0;
    add_states(&states, &self->lists[PART_START], &automaton->starts);
    for (uint32_t i = 0; i < self->triples.count; i++) {
        state_named(&states, self->triples.items[i].fields[0]);
    }
    add_states(&states, &self->lists[PART_ACCEPTING], &automaton->accepting);
    for (uint32_t i = 0; i < self->lists[PART_ALPHABET].count; i++) {
        const Slice name = self->lists[PART_ALPHABET].items[i];
        if (name.size > 0 && !names_empty_move(name)) {
            label_of_name(automaton, name);
        }
    }
    add_moves(self, &states);
    if (!states.are_listed && automaton->moves.count > 0) {
        warn_of_strays(automaton);
    }
    if (automaton->accepting.count == 0 && !self->has_accepting) {
        AUTOMATON_WARN(automaton, beginning, "no accepting state is named, so nothing is accepted");
    }
}
