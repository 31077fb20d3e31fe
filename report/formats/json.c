// An automaton as JSON. Symbols are their names, or numbers if the alphabet is the bytes.
#include "base/slice.h"
#include "report/formats/formats.h"
#include "report/text/quoting.h"

static void add_symbols(Text *output, const Alphabet *alphabet, Ranges symbols) {
    text_add(output, "[");
    FOR_EACH_MEMBER (symbol, symbols) {
        text_add(output, symbol > symbols.items[0].low ? ", " : "");
        if (alphabet->declared) {
            add_json_string(output, alphabet->names[symbol]);
        } else {
            text_add_number(output, symbol);
        }
    }
    text_add(output, "]");
}

static void add_starts(Text *output, const Diagram *diagram) {
    text_add(output, ",\n \"entries\": [");
    for (uint32_t entry = 0; entry < diagram->nfa->entry_count; entry++) {
        const Ids starts = bucket(&diagram->nfa->starts, entry);
        text_add(output, entry > 0 ? ",\n  {\"name\": " : "\n  {\"name\": ");
        add_json_string(output, slice_of(diagram_entry_name(output->arena, diagram, entry)));
        text_add(output, ", \"starts\": [");
        for (uint32_t i = 0; i < starts.count; i++) {
            text_printf(output, "%s%u", i > 0 ? ", " : "", starts.items[i]);
        }
        text_add(output, "]}");
    }
    text_add(output, "]");
}

static void add_states(Text *output, const Diagram *diagram) {
    const bool *starts = diagram_starts(output->arena, diagram);
    Text name = {.arena = output->arena};
    text_add(output, ",\n \"states\": [");
    for (uint32_t state = 0; state < diagram->nfa->state_count; state++) {
        const uint32_t rule = diagram->nfa->rules[state];
        text_printf(output, "%s\n  {\"id\": %u, \"name\": ", state > 0 ? "," : "", state);
        text_set_size(&name, 0);
        diagram_add_name(&name, diagram, state);
        add_json_string(output, text_slice(&name));
        text_printf(output, ", \"start\": %s, \"accepting\": %s", json_boolean(starts[state]),
                    json_boolean(rule != 0));
        if (diagram->rules && rule != 0) {
            text_set_size(&name, 0);
            add_rule_name(&name, diagram->rules, rule);
            text_printf(output, ", \"rule\": %u, \"rule_name\": ", rule);
            add_json_string(output, text_slice(&name));
        }
        text_add(output, "}");
    }
    text_add(output, "]");
}

void write_json(Text *output, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    text_add(output, "{\"alphabet\": ");
    if (nfa->alphabet->declared) {
        add_symbols(output, nfa->alphabet,
                    (Ranges){&(Range){0, nfa->alphabet->count - 1}, nfa->alphabet->count > 0});
    } else {
        text_add(output, "\"bytes\"");
    }
    add_starts(output, diagram);
    add_states(output, diagram);
    text_add(output, ",\n \"transitions\": [");
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_EDGE (edge, nfa, state) {
            text_printf(output, "%s\n  {\"from\": %u, \"to\": %u, \"symbols\": ",
                        edge > nfa->edges ? "," : "", state, edge->target);
            if (is_empty_move(edge->label)) {
                text_add(output, "null");
            } else {
                add_symbols(output, nfa->alphabet, nfa_symbols(nfa, edge->label));
            }
            text_add(output, "}");
        }
    }
    text_add(output, "]}\n");
}
