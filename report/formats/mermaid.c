// A Mermaid flowchart. Its state diagrams have no double circles.
#include "base/failure.h"
#include "report/formats/formats.h"
#include "report/formats/picture.h"
#include "report/text/quoting.h"

enum { MOST_EDGES = 500, MOST_TEXT = 50000 };

static void add_entry(Text *output, const Diagram *diagram, uint32_t entry) {
    const Ids starts = bucket(&diagram->nfa->starts, entry);
    const char *name = diagram_entry_name(output->arena, diagram, entry);
    text_printf(output, "    start%u[", entry);
    add_mermaid_string(output, slice_of(*name ? name : "start"));
    text_printf(output, "]\n    style start%u fill:none,stroke:none\n", entry);
    for (uint32_t i = 0; i < starts.count; i++) {
        text_printf(output, "    start%u --> s%u\n", entry, starts.items[i]);
    }
}

void write_mermaid(Text *output, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    text_add(output, "flowchart LR\n");
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        text_printf(output, "    s%u%s", state, nfa->rules[state] != 0 ? "(((" : "((");
        add_mermaid_string(output, state_caption(output->arena, diagram, state));
        text_add(output, nfa->rules[state] != 0 ? ")))\n" : "))\n");
    }
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        add_entry(output, diagram, entry);
    }
    const Arrows arrows = arrows_of(output->arena, nfa);
    for (uint32_t i = 0; i < arrows.count; i++) {
        text_printf(output, "    s%u -->|", arrows.items[i].source);
        add_mermaid_string(output, text_slice(&arrows.items[i].label));
        text_printf(output, "| s%u\n", arrows.items[i].target);
    }
    const uint32_t edge_count = arrows.count + nfa->starts.offsets[nfa->entry_count];
    if (edge_count > MOST_EDGES || output->size > MOST_TEXT) {
        note(output->arena,
             "this has %u edges and %zu bytes; Mermaid draws at most %d and %d unless its maxEdges "
             "and maxTextSize are raised",
             edge_count, output->size, MOST_EDGES, MOST_TEXT);
    }
}
