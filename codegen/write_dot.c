// Graphviz's DOT language.
#include "codegen/formats.h"
#include "codegen/labels.h"
#include "codegen/quoting.h"

static void add_label(Text *output, Text *label) {
    text_add(output, " [label=");
    add_dot_string(output, text_slice(label));
    text_set_size(label, 0);
}

static void add_node(Text *output, Text *label, const View *view, uint32_t state) {
    const uint32_t rule = view->nfa->rules[state];
    text_printf(output, "    %u", state);
    view_add_name(label, view, state);
    const bool wide = label->size > 3;
    if (view->rules && rule != 0) {
        text_add(label, " ");
        add_rule_name(label, view->rules, rule);
    }
    const bool round = !wide && !(view->rules && rule != 0);
    add_label(output, label);
    if (round) {
        text_add(output, rule != 0 ? ", shape=doublecircle" : "");
    } else {
        text_add(output, rule != 0 ? ", shape=ellipse, peripheries=2" : ", shape=ellipse");
    }
    text_add(output, "];\n");
}

static void add_entry(Text *output, Text *label, const View *view, uint32_t entry) {
    const Ids starts = bucket(&view->nfa->starts, entry);
    text_printf(output, "    start%u", entry);
    text_add(label, view->nfa->entry_count > 1 ? view->rules->conditions.items[entry].name : "");
    add_label(output, label);
    text_add(output, ", shape=none, width=0, height=0];\n");
    for (uint32_t i = 0; i < starts.count; i++) {
        text_printf(output, "    start%u -> %u;\n", entry, starts.items[i]);
    }
}

void write_dot(Text *output, const View *view) {
    const Nfa *nfa = view->nfa;
    Text label = {.arena = output->arena};
    text_add(output,
             "digraph automaton {\n    rankdir=LR;\n    node [shape=circle, fontname=Helvetica];\n"
             "    edge [fontname=Helvetica];\n");
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        add_entry(output, &label, view, entry);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        add_node(output, &label, view, state);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            text_printf(output, "    %u -> %u", state, edge->target);
            add_edge_label(&label, nfa, edge->label);
            add_label(output, &label);
            text_add(output, "];\n");
        }
    }
    text_add(output, "}\n");
}
