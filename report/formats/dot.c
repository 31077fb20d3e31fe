// Graphviz's DOT language.
#include "report/formats/formats.h"
#include "report/formats/picture.h"
#include "report/text/quoting.h"

static void add_label(Text *output, Slice label) {
    text_add(output, " [label=");
    add_dot_string(output, label);
}

static void add_node(Text *output, const Diagram *diagram, uint32_t state) {
    const uint32_t rule = diagram->nfa->rules[state];
    const Slice caption = state_caption(output->arena, diagram, state);
    const bool round = caption.size <= 3 && !(diagram->rules && rule != 0);
    text_printf(output, "    %u", state);
    add_label(output, caption);
    if (round) {
        text_add(output, rule != 0 ? ", shape=doublecircle" : "");
    } else {
        text_add(output, rule != 0 ? ", shape=ellipse, peripheries=2" : ", shape=ellipse");
    }
    if (diagram->colours) {
        // Steps of the golden ratio keep neighbouring classes far apart in hue.
        text_printf(output, ", style=filled, fillcolor=\"0.%03u 0.3 1.0\"",
                    (diagram->colours[state] * 618 + 560) % 1000);
    }
    text_add(output, "];\n");
}

static void add_entry(Text *output, const Diagram *diagram, uint32_t entry) {
    const Ids starts = bucket(&diagram->nfa->starts, entry);
    text_printf(output, "    start%u", entry);
    add_label(output, slice_of(diagram_entry_name(output->arena, diagram, entry)));
    text_add(output, ", shape=none, width=0, height=0];\n");
    for (uint32_t i = 0; i < starts.count; i++) {
        text_printf(output, "    start%u -> %u;\n", entry, starts.items[i]);
    }
}

void write_dot(Text *output, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    text_add(output,
             "digraph automaton {\n    rankdir=LR;\n    node [shape=circle, fontname=Helvetica];\n"
             "    edge [fontname=Helvetica];\n");
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        add_entry(output, diagram, entry);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        add_node(output, diagram, state);
    }
    const Arrows arrows = arrows_of(output->arena, nfa);
    for (uint32_t i = 0; i < arrows.count; i++) {
        text_printf(output, "    %u -> %u", arrows.items[i].source, arrows.items[i].target);
        add_label(output, text_slice(&arrows.items[i].label));
        text_add(output, "];\n");
    }
    text_add(output, "}\n");
}
