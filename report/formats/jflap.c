// JFLAP's XML. States stand in columns by their distance from the start.
#include "base/failure.h"
#include "base/slice.h"
#include "report/formats/formats.h"
#include "report/formats/labels.h"
#include "report/formats/picture.h"
#include "report/text/quoting.h"

enum { MARGIN = 80, COLUMN_WIDTH = 150, ROW_HEIGHT = 110, STAGGER = 45 };

typedef struct {
    Text *output;
    const Nfa *nfa;
    Text label;
    bool uses_notation;
} Writer;

// Columns are staggered, so that an edge which passes one does not run through its state.
static void add_states(Writer *self, const Diagram *diagram) {
    const Nfa *nfa = self->nfa;
    const uint32_t start = bucket(&nfa->starts, 0).items[0];
    const uint32_t *columns = state_columns(self->output->arena, nfa);
    uint32_t *heights = NEW_ARRAY(self->output->arena, uint32_t, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        const uint64_t column = columns[state];
        text_set_size(&self->label, 0);
        text_add(&self->label, diagram->names ? "" : "q");
        if (state < diagram->nfa->state_count) {
            diagram_add_name(&self->label, diagram, state);
        } else {
            text_add(&self->label, "start");
        }
        text_printf(self->output, "\t\t<state id=\"%u\" name=\"", state);
        add_xml_text(self->output, text_slice(&self->label));
        text_printf(self->output, "\">\n\t\t\t<x>%.1f</x>\n\t\t\t<y>%.1f</y>\n%s%s\t\t</state>\n",
                    (double)(MARGIN + column * COLUMN_WIDTH),
                    (double)(MARGIN + column * column % 5 % 3 * STAGGER +
                             (uint64_t)heights[column]++ * ROW_HEIGHT),
                    state == start ? "\t\t\t<initial/>\n" : "",
                    nfa->rules[state] != 0 ? "\t\t\t<final/>\n" : "");
    }
}

// A label that JFLAP has no way to spell is written as the heading of a table, and marked so.
static void add_transition(Writer *self, uint32_t source, uint32_t target, bool as_heading) {
    text_printf(self->output,
                "\t\t<transition>\n\t\t\t<from>%u</from>\n\t\t\t<to>%u</to>\n\t\t\t<read%s>",
                source, target, as_heading ? " notation=\"mindfa\"" : "");
    add_xml_text(self->output, text_slice(&self->label));
    text_add(self->output, "</read>\n\t\t</transition>\n");
    text_set_size(&self->label, 0);
    self->uses_notation = self->uses_notation || as_heading;
}

static bool is_plain(Slice name) {
    uint32_t character = 0;
    return slice_decode(name, &character) == name.size && character >= ' ' &&
           is_xml_character(character) && !names_empty_move(name);
}

static void add_symbols(Writer *self, uint32_t source, NfaEdge edge) {
    const Ranges symbols = nfa_symbols(self->nfa, edge.label);
    FOR_EACH_MEMBER (symbol, symbols) {
        const Slice name = self->nfa->alphabet->names[symbol];
        if (is_plain(name)) {
            text_add_slice(&self->label, name);
        } else {
            add_protected(&self->label, name, "[");
        }
        add_transition(self, source, edge.target, !is_plain(name));
    }
}

static void add_bytes(Writer *self, uint32_t source, NfaEdge edge) {
    Arena *arena = self->output->arena;
    const Ranges bytes = nfa_symbols(self->nfa, edge.label);
    for (uint32_t i = 0; i < bytes.count; i++) {
        const Range shown = {MAX(bytes.items[i].low, ' '), MIN(bytes.items[i].high, '~')};
        const bool is_range = shown.low + 2 < shown.high;
        for (uint32_t byte = shown.low; byte <= (is_range ? shown.low : shown.high); byte++) {
            text_add(&self->label,
                     is_range ? arena_printf(arena, "[%c-%c]", (char)byte, (char)shown.high)
                              : (char[]){(char)byte, '\0'});
            add_transition(self, source, edge.target, false);
        }
    }
    RangeVector hidden = {0};
    ranges_add_difference(arena, &hidden, bytes, (Ranges){&(Range){' ', '~'}, 1});
    if (hidden.count > 0) {
        add_byte_class(&self->label, ranges_of(&hidden), "");
        add_transition(self, source, edge.target, true);
    }
}

void write_jflap(Text *output, const Diagram *diagram) {
    Writer self = {
        output, diagram_with_one_start(output->arena, diagram), {.arena = output->arena}, false};
    text_add(output, "<?xml version=\"1.0\" encoding=\"UTF-8\" "
                     "standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n");
    add_states(&self, diagram);
    text_set_size(&self.label, 0);
    for (uint32_t state = 0; state < self.nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, self.nfa, state) {
            if (is_empty_move(edge->label)) {
                add_transition(&self, state, edge->target, false);
            } else {
                (self.nfa->alphabet->declared ? add_symbols : add_bytes)(&self, state, *edge);
            }
        }
    }
    text_add(output, "\t</automaton>\n</structure>\n");
    if (self.uses_notation) {
        note(output->arena,
             "JFLAP will read the labels for words and unprintable bytes letter by letter, though "
             "mindfa reads them back exactly; --alphabet avoids such bytes");
    }
}
