#include "frontend/automata/dot/drawing.h"

#include "frontend/automata/dot/arrows.h"
#include "frontend/automata/dot/grammar.h"
#include "frontend/automata/dot/shown_text.h"
#include "frontend/encoding.h"

#include <stdlib.h>

typedef struct {
    Automaton *automaton;
    const DotGraph *graph;
    DotWriter writer;
    ShownText *edge_labels;
    bool *is_entered; // by node: whether an edge leads to it
    bool *reads;      // whether an edge with symbols leaves it
    uint32_t *states; // its state; NONE if it only points at a start
} Reader;

static bool has_value(const Reader *self, const DotAttributes *attributes, DotAttribute attribute,
                      const char *const *values) {
    const Slice value = dot_attribute(self->graph, attributes, attribute);
    return slice_is_one_of(lower_case(self->graph->arena, value), values);
}

#define HAS(self, attributes, attribute, ...) \
    has_value(self, attributes, attribute, (const char *[]){__VA_ARGS__, NULL})

static bool has_style(const Reader *self, const DotAttributes *attributes, const char *style) {
    return slice_contains(dot_attribute(self->graph, attributes, DOT_STYLE), style);
}

static Slice node_label(const Reader *self, const DotNode *node) {
    const uint32_t label = node->attributes.values[DOT_LABEL];
    const DotValue value =
        label != 0 ? self->graph->values.items[label] : (DotValue){.text = node->name.text};
    const LabelNames names = {.graph = self->graph->name, .node = node->name.text};
    return slice_trim(shown_text(self->graph->arena, value, &names).text);
}

static DotValue edge_value(const Reader *self, const DotEdge *edge) {
    const DotValue *values = self->graph->values.items;
    const DotValue label = values[edge->attributes.values[DOT_LABEL]];
    return label.text.size > 0 ? label : values[edge->attributes.values[DOT_XLABEL]];
}

static Arc ends_of(const Reader *self, const DotEdge *edge) {
    return HAS(self, &edge->attributes, DOT_DIRECTION, "back")
               ? (Arc){edge->target, NONE, edge->source}
               : (Arc){edge->source, NONE, edge->target};
}

static bool says_start(Slice text) {
    return text.size > 2 && part_named(text) == PART_START;
}

static DotWriter writer_of(const Reader *self) {
    const DotGraph *graph = self->graph;
    const DotNode *first = graph->nodes.items;
    if (slice_equals(graph->name, "automaton") && slice_equals(first->name.text, "start0") &&
        HAS(self, &first->attributes, DOT_WIDTH, "0")) {
        return WRITER_MINDFA;
    }
    if (slice_equals(graph->name, "FST") && has_style(self, &first->attributes, "bold")) {
        return WRITER_OPENFST;
    }
    bool is_foma = slice_equals(graph->name, "A") && slice_equals(first->name.text, "0");
    for (uint32_t i = 0; is_foma && i < graph->edges.count; i++) {
        const Slice label = self->edge_labels[i].text;
        is_foma = label.size > 1 && slice_count(slice_from(label, label.size - 1), " \n") == 1;
    }
    return is_foma ? WRITER_FOMA : WRITER_ANYONE;
}

// The shape has a number of rings, which `peripheries` replaces if it begins with a number.
static bool accepts(const Reader *self, const DotAttributes *attributes) {
    const Slice peripheries = dot_attribute(self->graph, attributes, DOT_PERIPHERIES);
    const char *number = peripheries.size > 0 ? arena_string(self->graph->arena, peripheries) : "";
    char *end = NULL;
    const long rings = strtol(number, &end, 10);
    const bool has_two = end != number ? rings >= 2
                                       : HAS(self, attributes, DOT_SHAPE, "doublecircle",
                                             "doubleoctagon", "tripleoctagon");
    return has_two || HAS(self, attributes, DOT_ACCEPTING, "true", "1");
}

static bool is_hidden(const Reader *self, uint32_t node) {
    const DotAttributes *attributes = &self->graph->nodes.items[node].attributes;
    return has_style(self, attributes, "invis") ||
           HAS(self, attributes, DOT_SHAPE, "point", "none", "plaintext", "plain");
}

// A marker is no state: it only points at the start.
static bool is_marker(const Reader *self, uint32_t number) {
    const DotNode *node = &self->graph->nodes.items[number];
    if (self->is_entered[number] || self->reads[number]) {
        return false;
    }
    const Slice label = node_label(self, node);
    return is_hidden(self, number) || says_start(label) ||
           (label.size == 0 && !accepts(self, &node->attributes));
}

static void survey_edges(Reader *self) {
    const DotGraph *graph = self->graph;
    for (uint32_t i = 0; i < graph->edges.count; i++) {
        const DotEdge *edge = &graph->edges.items[i];
        const LabelNames names = {.graph = graph->name,
                                  .tail = graph->nodes.items[edge->source].name.text,
                                  .head = graph->nodes.items[edge->target].name.text};
        spend_steps(graph->arena, edge_value(self, edge).text.size);
        self->edge_labels[i] = shown_text(graph->arena, edge_value(self, edge), &names);
        if (!has_style(self, &edge->attributes, "invis")) {
            const Arc ends = ends_of(self, edge);
            const Slice label = slice_trim(self->edge_labels[i].text);
            self->is_entered[ends.target] = true;
            self->reads[ends.source] |=
                label.size > 0 && !(is_hidden(self, ends.source) && says_start(label));
        }
    }
}

static void add_states(Reader *self) {
    Interner names = interner_make(self->graph->arena);
    for (uint32_t number = 0; number < self->graph->nodes.count; number++) {
        const DotNode *node = &self->graph->nodes.items[number];
        if (is_marker(self, number)) {
            continue;
        }
        Slice name = node_label(self, node);
        name = name.size > 0 && !slice_contains(name, "\n") ? name : node->name.text;
        name = interned(&names, intern_distinct(&names, name.size > 0 ? name : slice_of("_")));
        const bool starts = HAS(self, &node->attributes, DOT_INITIAL, "true", "1");
        self->states[number] =
            automaton_marked_state(self->automaton, name, starts, accepts(self, &node->attributes));
    }
}

static void add_edge(const Reader *self, LabelReader *labels, const DotEdge *edge, Arc arc,
                     Slice label) {
    const Slice place = label.size > 0 ? edge_value(self, edge).place : edge->place;
    add_arrow(labels, self->writer, arc, label, place);
    if (HAS(self, &edge->attributes, DOT_DIRECTION, "both")) {
        add_arrow(labels, self->writer, (Arc){arc.target, NONE, arc.source}, label, place);
    }
}

static void add_moves(const Reader *self) {
    Automaton *automaton = self->automaton;
    LabelReader labels = label_reader_make(automaton);
    bool has_warned = false;
    for (uint32_t i = 0; i < self->graph->edges.count; i++) {
        const DotEdge *edge = &self->graph->edges.items[i];
        const Arc ends = ends_of(self, edge);
        const Arc arc = {self->states[ends.source], NONE, self->states[ends.target]};
        const Slice label = self->edge_labels[i].text;
        if (has_style(self, &edge->attributes, "invis")) {
            continue;
        }
        const bool is_later_entry =
            self->writer == WRITER_MINDFA && arc.source == NONE && ends.source != 0;
        if (!has_warned && (is_later_entry || (arc.source != NONE && slice_trim(label).size == 0 &&
                                               self->writer != WRITER_FOMA))) {
            has_warned = true;
            AUTOMATON_WARN(automaton, edge->place, "%s",
                           is_later_entry
                               ? "only the first start condition is read; JSON keeps them all"
                               : "this arrow has no label, so it is taken as an empty move");
        }
        if (arc.source != NONE) {
            add_edge(self, &labels, edge, arc, label);
        } else if (!is_later_entry) {
            PUSH(automaton->arena, &automaton->starts, arc.target);
        }
    }
    label_reader_finish(&labels);
}

// A name such as q0 is the best evidence.
static uint32_t guess_start(const Automaton *automaton) {
    uint32_t start = automaton->moves.count > 0 ? automaton->moves.items[0].source : 0;
    for (uint32_t state = automaton->names.count; state-- > 0;) {
        const Slice name = automaton->names.items[state];
        if (slice_equals(name, "0") || (name.size > 1 && part_named(name) == PART_START)) {
            start = state;
        }
    }
    AUTOMATON_WARN(automaton, automaton->names.items[start],
                   "nothing points at a start state, so '%s' is taken as it; an arrow from a "
                   "node with shape=point marks one",
                   abbreviate(automaton->arena, automaton->names.items[start]));
    return start;
}

// In a Moore machine no state accepts, and each shows its output.
static void check_acceptance(const Reader *self) {
    const Automaton *automaton = self->automaton;
    const Slice place = self->graph->nodes.items[0].name.place;
    bool shows_outputs = true;
    for (uint32_t state = 0; state < automaton->names.count; state++) {
        shows_outputs = shows_outputs && slice_count(automaton->names.items[state], "/|") > 0;
    }
    if (automaton->accepting.count == 0 && shows_outputs && self->writer == WRITER_ANYONE) {
        refuse_machine(automaton, PART_OUTPUT, place);
    }
    if (automaton->accepting.count == 0) {
        AUTOMATON_WARN(automaton, place,
                       "no node has a double circle or two peripheries, so nothing is accepted");
    }
}

static void warn_of_doubts(const Reader *self) {
    const DotGraph *graph = self->graph;
    if (graph->repeated_edge.data) {
        AUTOMATON_WARN(self->automaton, graph->repeated_edge,
                       "%s, so this arrow is an earlier one again, and only one label counts; to "
                       "keep both, list them in one label",
                       graph->is_strict ? "the graph is strict" : "the key is the same");
    }
    for (uint32_t i = 0; i < graph->edges.count; i++) {
        if (self->edge_labels[i].has_doubtful_escape) {
            AUTOMATON_WARN(self->automaton, edge_value(self, &graph->edges.items[i]).place,
                           "Graphviz drops this backslash; \\t is taken as t, but \\xNN as a byte "
                           "and \\uXXXX as a character");
            return;
        }
    }
}

// Only the graph itself can say that it is in Latin-1, so it is then read again.
static const DotGraph *parse_decoded(Arena *arena, Automaton *automaton) {
    const DotGraph *graph = dot_parse(arena, automaton);
    const Slice charset = lower_case(arena, dot_attribute(graph, &graph->attributes, DOT_CHARSET));
    if (slice_is_one_of(charset, (const char *[]){"latin1", "latin-1", "l1", "iso-8859-1",
                                                  "iso_8859-1", "iso8859-1", "iso-ir-100", NULL})) {
        automaton->source = source_from_latin_1(automaton->arena, automaton->source);
        return dot_parse(arena, automaton);
    }
    source_require_utf8(arena, automaton->source, source_whole(automaton->source),
                        ", or give the graph charset=latin1");
    return graph;
}

void read_dot(Automaton *automaton, const AutomatonOptions *options) {
    Arena *scratch = arena_child(automaton->arena);
    const DotGraph *graph =
        options->bytes ? dot_parse(scratch, automaton) : parse_decoded(scratch, automaton);
    Reader self = {.automaton = automaton,
                   .graph = graph,
                   .edge_labels = NEW_ARRAY(scratch, ShownText, graph->edges.count),
                   .is_entered = NEW_ARRAY(scratch, bool, graph->nodes.count),
                   .reads = NEW_ARRAY(scratch, bool, graph->nodes.count),
                   .states = ids_unset(scratch, graph->nodes.count)};
    survey_edges(&self);
    warn_of_doubts(&self);
    add_states(&self);
    if (automaton->names.count == 0) {
        AUTOMATON_FAIL(automaton, graph->token, "the graph has no states");
    }
    self.writer = writer_of(&self);
    add_moves(&self);
    check_acceptance(&self);
    if (automaton->starts.count == 0) {
        // foma and fstdraw list the start first.
        PUSH(automaton->arena, &automaton->starts,
             self.writer == WRITER_ANYONE ? guess_start(automaton) : 0);
    }
    arena_destroy(scratch);
}
