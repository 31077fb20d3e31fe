// Graphviz's DOT language.
#include "report/formats/formats.h"
#include "report/formats/labels.h"
#include "report/text/quoting.h"

static void add_label(Text *output, Text *label) {
    text_add(output, " [label=");
    add_dot_string(output, text_slice(label));
    text_set_size(label, 0);
}

static void add_node(Text *output, Text *label, const Diagram *diagram, uint32_t state) {
    const uint32_t rule = diagram->nfa->rules[state];
    text_printf(output, "    %u", state);
    diagram_add_name(label, diagram, state);
    const bool wide = label->size > 3;
    if (diagram->rules && rule != 0) {
        text_add(label, " ");
        add_rule_name(label, diagram->rules, rule);
    }
    const bool round = !wide && !(diagram->rules && rule != 0);
    add_label(output, label);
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

static void add_entry(Text *output, Text *label, const Diagram *diagram, uint32_t entry) {
    const Ids starts = bucket(&diagram->nfa->starts, entry);
    text_printf(output, "    start%u", entry);
    text_add(label, diagram_entry_name(output->arena, diagram, entry));
    add_label(output, label);
    text_add(output, ", shape=none, width=0, height=0];\n");
    for (uint32_t i = 0; i < starts.count; i++) {
        text_printf(output, "    start%u -> %u;\n", entry, starts.items[i]);
    }
}

// One arrow stands for all edges between two states.
static void add_arrow(Text *output, Text *label, const Nfa *nfa, uint32_t source, uint32_t target) {
    text_printf(output, "    %u -> %u", source, target);
    FOR_EACH_EDGE (edge, nfa, source) {
        if (edge->target == target) {
            text_add(label, label->size > 0 ? ", " : "");
            add_edge_label(label, nfa, edge->label);
        }
    }
    add_label(output, label);
    text_add(output, "];\n");
}

void write_dot(Text *output, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    Text label = {.arena = output->arena};
    text_add(output,
             "digraph automaton {\n    rankdir=LR;\n    node [shape=circle, fontname=Helvetica];\n"
             "    edge [fontname=Helvetica];\n");
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        add_entry(output, &label, diagram, entry);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        add_node(output, &label, diagram, state);
    }
    uint32_t *drawn_from = ids_unset(output->arena, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            if (drawn_from[edge->target] != state) {
                drawn_from[edge->target] = state;
                add_arrow(output, &label, nfa, state, edge->target);
            }
        }
    }
    text_add(output, "}\n");
}
