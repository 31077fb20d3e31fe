#include "frontend/automata/dot/arrows.h"

// Ours are apart by ", ", and have no other blank.
static void add_our_arrow(Automaton *automaton, Arc arc, Slice rest) {
    while (rest.size > 0) {
        const Slice item = slice_take_until(&rest, ", ");
        const Slice name = name_unescape(automaton->arena, item);
        automaton->has_byte_classes |= name.size == 1 && (unsigned char)name.data[0] > INT8_MAX;
        automaton_move(
            automaton, arc.source,
            item.size == 0 || slice_equals(item, "ε") ? NONE : label_of_heading(automaton, item),
            arc.target);
    }
}

// In foma's, a blank or a newline follows each. 0 is the empty move, and "0" the digit.
static void add_foma_arrow(Automaton *automaton, Arc arc, Slice rest, Slice place) {
    while (rest.size > 0) {
        size_t size = 1;
        while (size < rest.size && rest.data[size] != ' ' && rest.data[size] != '\n') {
            size++;
        }
        const Slice item = slice_between(rest, 0, size);
        rest = slice_from(rest, MIN(size + 1, rest.size));
        if (item.size > 4 && item.data[0] == '<' && slice_contains(item, ":")) {
            refuse_machine(automaton, PART_OUTPUT, place);
        }
        if (item.data[0] == '@' && (item.size == 1 || item.data[size - 1] == '@')) {
            AUTOMATON_FAIL(automaton, place,
                           "foma's 'any other symbol' and its flag diacritics are not supported");
        }
        const Slice name = slice_equals(item, "\"0\"") ? slice_of("0") : item;
        automaton_move(automaton, arc.source,
                       slice_equals(item, "0") ? NONE : label_of_name(automaton, name), arc.target);
    }
}

// fstdraw writes INPUT:OUTPUT/WEIGHT, where all but the first may be missing.
static void add_openfst_arrow(Automaton *automaton, Arc arc, Slice label, Slice place) {
    Slice weight = label;
    Slice output = label.size > 1 ? slice_take_until(&weight, "/") : label;
    const Slice input = output.size > 1 ? slice_take_until(&output, ":") : output;
    if (output.size > 0 && slice_compare(input, output) != 0) {
        AUTOMATON_FAIL(automaton, place,
                       "this is a transducer; for an automaton, give fstdraw --acceptor");
    }
    automaton_move(automaton, arc.source,
                   input.size == 0 || names_empty_move(input) ? NONE
                                                              : label_of_name(automaton, input),
                   arc.target);
}

void add_arrow(LabelReader *labels, DotWriter writer, Arc arc, Slice label, Slice place) {
    if (writer == WRITER_ANYONE || label.size == 0) {
        add_labelled_moves(labels, arc.source, slice_trim(label), arc.target, place);
    } else if (writer == WRITER_MINDFA) {
        add_our_arrow(labels->automaton, arc, label);
    } else if (writer == WRITER_FOMA) {
        add_foma_arrow(labels->automaton, arc, label, place);
    } else {
        add_openfst_arrow(labels->automaton, arc, label, place);
    }
}
