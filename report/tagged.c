#include "report/tagged.h"

#include "report/formats/labels.h"
#include "report/text/grid.h"
#include "report/text/quoting.h"

// All bytes on which a state does the same.
typedef struct {
    TaggedEdge edge;
    ByteSet bytes;
} TaggedArrow;

typedef struct {
    TaggedArrow items[BYTE_COUNT];
    uint32_t count;
} TaggedArrows;

static TaggedArrows arrows_of(const Tdfa *tdfa, uint32_t state) {
    TaggedArrows arrows = {0};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        const TaggedEdge edge = tdfa_row(tdfa, state)[tdfa->class_of[byte]];
        uint32_t i = 0;
        while (i < arrows.count && !edges_equal(arrows.items[i].edge, edge)) {
            i++;
        }
        if (edge.target != TDFA_STOP) {
            arrows.count += i == arrows.count;
            arrows.items[i].edge = edge;
            byte_set_add(&arrows.items[i].bytes, byte);
        }
    }
    return arrows;
}

static uint32_t start_of(const Tdfa *tdfa) {
    return tdfa->starts.items[SIDE_EDGE];
}

static uint32_t final_report(const Tdfa *tdfa, uint32_t state) {
    return tdfa_row(tdfa, state)[tdfa->class_count].report;
}

static void add_value(Text *text, uint32_t source, uint32_t distance) {
    if (source == SOURCE_START) {
        text_add_number(text, distance);
    } else if (source == SOURCE_NIL) {
        text_add(text, "nil");
    } else {
        text_printf(text, is_register(source) ? "r%u" : "p", source);
        if (distance > 0) {
            text_printf(text, distance < MDFA_IN_CHARACTERS ? "-%u" : "-%uc",
                        distance % MDFA_IN_CHARACTERS);
        }
    }
}

static void add_operations(Text *text, const Tdfa *tdfa, uint32_t id) {
    const Operations operations = tdfa_operations(tdfa, id);
    for (uint32_t i = 0; i < operations.count; i++) {
        text_printf(text, "%sr%u=", i > 0 ? " " : "", operations.items[i].target);
        add_value(text, operations.items[i].source, 0);
    }
}

// As in "0=0..p 1=r0..p-1". A report lists both ends of a group, or neither.
static void add_groups(Text *text, const Tdfa *tdfa, uint32_t id) {
    const Report report = tdfa_report(tdfa, id);
    for (uint32_t i = 0; i < report.count; i++) {
        const SpanOutput output = report.outputs[i];
        text_printf(text, output.slot % 2 == 0 ? "%s%u=" : "..", i > 0 ? " " : "", output.slot / 2);
        add_value(text, output.source, output.distance);
    }
}

static void add_bytes(Text *text, const ByteSet *bytes) {
    const ByteRanges ranges = byte_set_ranges(bytes);
    add_byte_class(text, (Ranges){ranges.items, ranges.count}, "");
}

static void add_target(Text *text, uint32_t target, const char *otherwise) {
    if (is_state(target)) {
        text_add_number(text, target);
    } else {
        text_add(text, otherwise);
    }
}

static void begin_row(Grid *grid, const Tdfa *tdfa, uint32_t state) {
    grid_row(grid);
    text_printf(grid_cell(grid), "%s%s%u", state == start_of(tdfa) ? ">" : "",
                final_report(tdfa, state) != 0 ? "*" : "", state);
}

void write_tagged_table(Text *output, const Tdfa *tdfa) {
    Grid grid = grid_make(output->arena);
    grid_add_row(&grid, (const char *[]){"state", "on", "to", "operations", NULL});
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        const TaggedArrows arrows = arrows_of(tdfa, state);
        for (const TaggedArrow *arrow = arrows.items; arrow < arrows.items + arrows.count;
             arrow++) {
            begin_row(&grid, tdfa, state);
            add_bytes(grid_cell(&grid), &arrow->bytes);
            add_target(grid_cell(&grid), arrow->edge.target, "simulation");
            add_operations(grid_cell(&grid), tdfa, arrow->edge.operations);
        }
        if (final_report(tdfa, state) != 0) {
            begin_row(&grid, tdfa, state);
            text_add(grid_cell(&grid), "end");
            text_printf(grid_cell(&grid), "rule %u",
                        tdfa_report(tdfa, final_report(tdfa, state)).rule);
            add_groups(grid_cell(&grid), tdfa, final_report(tdfa, state));
        }
    }
    grid_print(output, &grid, 0);
}

static void add_dot_state(Text *output, Text *label, const Tdfa *tdfa, uint32_t state) {
    if (final_report(tdfa, state) != 0) {
        text_printf(output, "    %u [shape=doublecircle, xlabel=\"", state);
        add_groups(output, tdfa, final_report(tdfa, state));
        text_add(output, "\"];\n");
    }
    const TaggedArrows arrows = arrows_of(tdfa, state);
    for (const TaggedArrow *arrow = arrows.items; arrow < arrows.items + arrows.count; arrow++) {
        text_set_size(label, 0);
        add_bytes(label, &arrow->bytes);
        text_add(label, arrow->edge.operations != 0 ? " / " : "");
        add_operations(label, tdfa, arrow->edge.operations);
        text_printf(output, "    %u -> ", state);
        add_target(output, arrow->edge.target, "simulation");
        text_add(output, " [label=");
        add_dot_string(output, text_slice(label));
        text_add(output, "];\n");
    }
}

void write_tagged_dot(Text *output, const Tdfa *tdfa) {
    Text label = {.arena = output->arena};
    text_add(output,
             "digraph tagged {\n    rankdir=LR;\n    node [shape=circle, fontname=Helvetica];\n"
             "    edge [fontname=Helvetica];\n"
             "    start [label=\"\", shape=none, width=0, height=0];\n    start -> ");
    add_target(output, start_of(tdfa), "dead");
    text_add(output, ";\n");
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        add_dot_state(output, &label, tdfa, state);
    }
    text_add(output, "}\n");
}

static void add_json_arrow(Text *output, const Tdfa *tdfa, const TaggedArrow *arrow) {
    const char *separator = "";
    text_add(output, "{\"to\": ");
    add_target(output, arrow->edge.target, "null");
    text_add(output, ", \"symbols\": [");
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (byte_set_has(&arrow->bytes, byte)) {
            text_printf(output, "%s%u", separator, byte);
            separator = ", ";
        }
    }
    text_add(output, "], \"operations\": \"");
    add_operations(output, tdfa, arrow->edge.operations);
    text_add(output, "\"}");
}

void write_tagged_json(Text *output, const Tdfa *tdfa) {
    text_printf(output, "{\"registers\": %u, \"start\": ", tdfa->register_count);
    add_target(output, start_of(tdfa), "null");
    text_add(output, ",\n \"states\": [");
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        const uint32_t report = final_report(tdfa, state);
        text_printf(output, "%s\n  {\"id\": %u, \"accepting\": %s", state > 0 ? "," : "", state,
                    json_boolean(report != 0));
        if (report != 0) {
            text_printf(output, ", \"rule\": %u, \"groups\": \"", tdfa_report(tdfa, report).rule);
            add_groups(output, tdfa, report);
            text_add(output, "\"");
        }
        text_add(output, ", \"transitions\": [");
        const TaggedArrows arrows = arrows_of(tdfa, state);
        for (uint32_t i = 0; i < arrows.count; i++) {
            text_add(output, i > 0 ? ",\n   " : "\n   ");
            add_json_arrow(output, tdfa, &arrows.items[i]);
        }
        text_add(output, "]}");
    }
    text_add(output, "]}\n");
}
