// A picture for TikZ's automata library. States stand in columns by their distance from the start.
#include "report/formats/formats.h"
#include "report/formats/picture.h"
#include "report/text/quoting.h"

static void add_state(Text *output, const Diagram *diagram, uint32_t state, Slice entries,
                      Range place) {
    text_add(output, "  \\node[state");
    if (entries.data) {
        text_add(output, ", initial, initial text={");
        add_tex_text(output, entries);
        text_add(output, "}");
    }
    text_printf(output, "%s] (s%u) at (%u, %u) {",
                diagram->nfa->rules[state] != 0 ? ", accepting" : "", state, place.low, place.high);
    add_tex_text(output, state_caption(output->arena, diagram, state));
    text_add(output, "};\n");
}

// By state: the names of the entries that start there; NULL data if none does.
static const Text *entry_lists(Arena *arena, const Diagram *diagram) {
    const Nfa *nfa = diagram->nfa;
    Text *lists = NEW_ARRAY(arena, Text, nfa->state_count);
    for (uint32_t entry = 0; entry < nfa->entry_count; entry++) {
        const Ids starts = bucket(&nfa->starts, entry);
        for (uint32_t i = 0; i < starts.count; i++) {
            Text *list = &lists[starts.items[i]];
            list->arena = arena;
            text_add(list, list->size > 0 ? ", " : "");
            text_add(list, diagram_entry_name(arena, diagram, entry));
        }
    }
    return lists;
}

// Only an arrow to the next column goes straight, so none runs through a state or over another.
static const char *course_of(const uint32_t *columns, Arrow arrow) {
    if (arrow.source == arrow.target) {
        return "[loop above]";
    }
    return columns[arrow.target] == columns[arrow.source] + 1 ? "" : "[bend left=35]";
}

void write_tikz(Text *output, const Diagram *diagram) {
    Arena *arena = output->arena;
    const Nfa *nfa = diagram->nfa;
    const uint32_t *columns = state_columns(arena, nfa);
    const Text *entries = entry_lists(arena, diagram);
    uint32_t *heights = NEW_ARRAY(arena, uint32_t, (size_t)nfa->state_count + 1);
    text_add(output, "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n"
                     "\\begin{tikzpicture}[>=stealth, shorten >=1pt, auto, x=28mm, y=-26mm]\n");
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        add_state(output, diagram, state, (Slice){entries[state].data, entries[state].size},
                  (Range){columns[state], heights[columns[state]]++});
    }
    const Arrows arrows = arrows_of(arena, nfa);
    for (uint32_t i = 0; i < arrows.count; i++) {
        const Arrow arrow = arrows.items[i];
        text_printf(output, "  \\path[->] (s%u) edge%s node {", arrow.source,
                    course_of(columns, arrow));
        add_tex_text(output, arrow.label);
        text_printf(output, "} (s%u);\n", arrow.target);
    }
    text_add(output, "\\end{tikzpicture}\n");
}
