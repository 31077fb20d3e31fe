#include "frontend/dot/graph.h"

#include "frontend/automata/parts.h"

Slice dot_attribute(const DotGraph *graph, const DotAttributes *attributes,
                    DotAttribute attribute) {
    return graph->values.items[attributes->values[attribute]].text;
}

void dot_list_attribute(DotGraph *graph, DotValue name, DotValue value) {
    static const char *const names[] = {"label",       "xlabel", "shape", "style",
                                        "peripheries", "width",  "dir"};
    DotAttribute attribute = 0;
    while (attribute < COUNT_OF(names) && !slice_equals(name.text, names[attribute])) {
        attribute++;
    }
    const Part part =
        attribute < COUNT_OF(names) || name.text.size <= 2 ? PART_NONE : part_named(name.text);
    if (attribute < COUNT_OF(names) || part == PART_START || part == PART_ACCEPTING) {
        graph->listed.values[part == PART_ACCEPTING ? DOT_ACCEPTING : attribute] =
            graph->values.count;
        PUSH(graph->arena, &graph->values, value);
    }
}

static void overlay(DotAttributes *under, const DotAttributes *over) {
    for (DotAttribute i = 0; i < DOT_ATTRIBUTE_COUNT; i++) {
        under->values[i] = over->values[i] != 0 ? over->values[i] : under->values[i];
    }
}

void dot_apply_listed(DotGraph *graph, DotAttributes *attributes) {
    if (attributes) {
        overlay(attributes, &graph->listed);
    }
    graph->listed = (DotAttributes){0};
}

// A node takes the defaults that hold where it is first named.
DotEnd dot_mention(DotGraph *graph, DotValue name) {
    const uint32_t node = intern(&graph->node_names, name.text);
    if (node == graph->nodes.count) {
        PUSH(graph->arena, &graph->nodes, (DotNode){name, LAST(&graph->scopes).node});
    }
    PUSH(graph->arena, &graph->mentions, node);
    return (DotEnd){graph->mentions.count - 1, graph->mentions.count, name.place};
}

DotEnd dot_open_scope(DotGraph *graph) {
    const DotDefaults outer = graph->scopes.count > 0 ? LAST(&graph->scopes) : (DotDefaults){0};
    PUSH(graph->arena, &graph->scopes, outer);
    return (DotEnd){graph->mentions.count, graph->mentions.count, graph->token};
}

static void connect(DotGraph *graph, DotEnd from, DotEnd to, const DotAttributes *attributes) {
    for (uint32_t i = from.first; to.first < to.end && i < from.end; i++) {
        for (uint32_t j = to.first; j < to.end; j++) {
            PUSH(graph->arena, &graph->edges,
                 (DotEdge){graph->mentions.items[i], graph->mentions.items[j], from.place,
                           *attributes});
        }
    }
}

void dot_finish_statement(DotGraph *graph, uint32_t first_end) {
    const DotEnd *ends = graph->ends.items + first_end;
    const uint32_t count = graph->ends.count - first_end;
    const bool names_nodes = count == 1 && ends->place.data[0] != '{';
    for (uint32_t i = ends->first; names_nodes && i < ends->end; i++) {
        overlay(&graph->nodes.items[graph->mentions.items[i]].attributes, &graph->listed);
    }
    DotAttributes attributes = LAST(&graph->scopes).edge;
    dot_apply_listed(graph, &attributes);
    for (uint32_t i = 1; i < count; i++) {
        connect(graph, ends[i - 1], ends[i], &attributes);
    }
    graph->ends.count = first_end;
}
