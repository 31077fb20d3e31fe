// A transition table: a row for each state, and a column for each symbol or class of bytes.
#include "dfa/classes.h"
#include "frontend/automata/tables/table_layout.h"
#include "report/formats/formats.h"
#include "report/formats/labels.h"
#include "report/text/grid.h"

#include <ctype.h>
#include <string.h>

// Characters that would end a cell or start a comment.
#define SEPARATORS ",;|\"#"

typedef struct {
    Arena *arena;
    const Diagram *diagram;
    bool reads_back;
    bool has_stars;
    Classes classes;
    IdVector columns;  // the class under each heading; the class count stands for empty moves
    IdVector *targets; // by class, for the current row
    Grid grid;
    Text name;
} Writer;

// Whether a reader would take the name for a marker, an empty cell, a class, a rule, a comment or
// XML.
static bool is_ambiguous(Slice name, bool symbol) {
    static const char *const marks[] = {"∅", "Ø", "→", "⇒", "⟶", "←",  "↔",
                                        "⟵", "⟷", "∗", "–", "—", "//", "\xE2\x94"};
    bool ambiguous = symbol ? name.data[0] == '[' || names_empty_move(name)
                            : (name.data[0] != '\0' && strchr(">*-", name.data[0])) ||
                                  slice_equals(name, "{}") || is_sure_caption(name);
    ambiguous = ambiguous || (name.size > 1 && strchr("-=_+:`<", name.data[0]));
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        ambiguous = ambiguous || slice_starts_with(name, marks[i]);
    }
    return ambiguous;
}

// Whether the name is one balanced pair of braces, within which commas are safe.
static bool is_braced(Slice name) {
    size_t depth = 0;
    for (size_t i = 0; i < name.size; i++) {
        depth += name.data[i] == '{';
        if (depth == 0) {
            return false;
        }
        depth -= name.data[i] == '}';
    }
    return depth == 0;
}

static void add_name(const Writer *writer, Text *cell, Slice name, bool symbol) {
    if (!writer->reads_back) {
        text_add_escaped(cell, name, true);
        return;
    }
    (is_ambiguous(name, symbol) ? add_protected_first : add_protected)(
        cell, name, !symbol && is_braced(name) ? ";|\"#" : SEPARATORS "{}");
    if (!symbol && !writer->has_stars && name.size > 1 && cell->data[cell->size - 1] == 'F' &&
        isdigit((unsigned char)cell->data[cell->size - 2])) {
        text_set_size(cell, cell->size - 1);
        text_add(cell, "\\x46"); // or it would mark an accepting state
    }
}

static void add_state(Writer *writer, Text *cell, uint32_t state) {
    text_set_size(&writer->name, 0);
    diagram_add_name(&writer->name, writer->diagram, state);
    add_name(writer, cell, text_slice(&writer->name), false);
}

// Fills `targets` with where the state goes.
static void gather_targets(Writer *writer, uint32_t state) {
    FOR_EACH_EDGE (edge, writer->diagram->nfa, state) {
        const Ids read = classes_of_label(&writer->classes, edge->label);
        for (uint32_t i = 0; i < read.count; i++) {
            PUSH(writer->arena, &writer->targets[read.items[i]], edge->target);
        }
    }
}

static void add_byte_headings(Writer *writer, const bool *used) {
    for (uint32_t class_id = 0; class_id < writer->classes.count; class_id++) {
        RangeVector bytes = {0};
        for (uint32_t byte = 0; used[class_id] && byte < BYTE_COUNT; byte++) {
            if (writer->classes.class_of[byte] == class_id) {
                ranges_add(writer->arena, &bytes, byte, byte);
            }
        }
        if (bytes.count > 0) {
            PUSH(writer->arena, &writer->columns, class_id);
            add_byte_class(grid_cell(&writer->grid), ranges_of(&bytes), SEPARATORS "{}");
        }
    }
}

// Every declared symbol has a column. Of the bytes, only those that lead somewhere do.
static void add_header(Writer *writer) {
    const Nfa *nfa = writer->diagram->nfa;
    const uint32_t empty = writer->classes.count;
    bool *used = NEW_ARRAY(writer->arena, bool, (size_t)empty + 1);
    for (uint32_t i = 0; i < writer->classes.of_set.offsets[interner_count(nfa->sets)]; i++) {
        used[writer->classes.of_set.items[i]] = true;
    }
    for (uint32_t i = 0; i < nfa_edge_count(nfa); i++) {
        used[empty] = used[empty] || is_empty_move(nfa->edges[i].label);
    }
    grid_row(&writer->grid);
    grid_cell(&writer->grid);
    for (uint32_t symbol = 0; nfa->alphabet->declared && symbol < nfa->alphabet->count; symbol++) {
        PUSH(writer->arena, &writer->columns, writer->classes.class_of[symbol]);
        add_name(writer, grid_cell(&writer->grid), nfa->alphabet->names[symbol], true);
    }
    if (!nfa->alphabet->declared) {
        add_byte_headings(writer, used);
    }
    if (used[empty] || writer->columns.count == 0) {
        PUSH(writer->arena, &writer->columns, empty);
        text_add(grid_cell(&writer->grid), "ε");
    }
}

static void add_cell(Writer *writer, IdVector *targets) {
    Text *cell = grid_cell(&writer->grid);
    ids_sort(targets->items, targets->count);
    const bool several = targets->count > 1 && targets->items[0] != LAST(targets);
    text_add(cell, targets->count == 0 ? "-" : "");
    text_add(cell, several ? "{" : "");
    for (uint32_t i = 0; i < targets->count; i++) {
        if (i == 0 || targets->items[i] != targets->items[i - 1]) {
            text_add(cell, i > 0 ? "," : "");
            add_state(writer, cell, targets->items[i]);
        }
    }
    text_add(cell, several ? "}" : "");
}

static void add_row(Writer *writer, uint32_t state, bool start) {
    const Diagram *diagram = writer->diagram;
    const uint32_t rule = diagram->nfa->rules[state];
    grid_row(&writer->grid);
    Text *cell = grid_cell(&writer->grid);
    text_add(cell, start ? ">" : "");
    text_add(cell, rule != 0 ? "*" : "");
    text_add(cell, start || rule != 0 ? "" : " ");
    add_state(writer, cell, state);
    gather_targets(writer, state);
    for (uint32_t i = 0; i < writer->columns.count; i++) {
        add_cell(writer, &writer->targets[writer->columns.items[i]]);
    }
    for (uint32_t i = 0; i < writer->columns.count; i++) {
        writer->targets[writer->columns.items[i]].count = 0;
    }
    if (diagram->rules && rule != 0) {
        text_add(grid_cell(&writer->grid), "# ");
        add_rule_name(&writer->grid.content, diagram->rules, rule);
    }
}

Grid transition_grid(Arena *arena, const Diagram *diagram, bool reads_back) {
    Writer writer = {.arena = arena,
                     .diagram = diagram,
                     .reads_back = reads_back,
                     .classes = classes_of_nfa(arena, diagram->nfa),
                     .grid = grid_make(arena),
                     .name = {.arena = arena}};
    writer.targets = NEW_ARRAY(arena, IdVector, (size_t)writer.classes.count + 1);
    const bool *starts = diagram_starts(arena, diagram);
    for (uint32_t state = 0; state < diagram->nfa->state_count; state++) {
        writer.has_stars = writer.has_stars || diagram->nfa->rules[state] != 0;
    }
    add_header(&writer);
    for (uint32_t state = 0; state < diagram->nfa->state_count; state++) {
        add_row(&writer, state, starts[state]);
    }
    return writer.grid;
}

void write_table(Text *output, const Diagram *diagram) {
    Arena *scratch = arena_child(output->arena);
    const Nfa *nfa = diagram->nfa;
    for (uint32_t entry = 0; nfa->entry_count > 1 && entry < nfa->entry_count; entry++) {
        text_printf(output, "# %s starts at ", diagram_entry_name(scratch, diagram, entry));
        add_state_set(output, diagram->names, bucket(&nfa->starts, entry));
        text_add(output, "\n");
    }
    const Grid grid = transition_grid(scratch, diagram, true);
    grid_print(output, &grid, 0);
    arena_destroy(scratch);
}
