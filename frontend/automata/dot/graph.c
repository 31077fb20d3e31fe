#include "frontend/automata/dot/graph.h"

#include "frontend/automata/common/parts.h"

Slice dot_attribute(const DotGraph *graph, const DotAttributes *attributes,
                    DotAttribute attribute) {
    return graph->values.items[attributes->values[attribute]].text;
}

void dot_list_attribute(DotGraph *graph, DotValue name, DotValue value) {
    static const char *const names[] = {"label", "xlabel", "shape", "style",  "peripheries",
                                        "width", "dir",    "key",   "charset"};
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

void dot_set_defaults(DotGraph *graph, DotKind kind) {
    DotScope *scope = &LAST(&graph->scopes);
    graph->listed.values[DOT_KEY] = 0;
    overlay(&graph->subgraphs.items[scope->subgraph].defaults[kind], &graph->listed);
    overlay(&scope->defaults[kind], &graph->listed);
    graph->listed = (DotAttributes){0};
}

void dot_set_graph_attributes(DotGraph *graph) {
    if (graph->scopes.count == 1) {
        overlay(&graph->attributes, &graph->listed);
    }
    graph->listed = (DotAttributes){0};
}

// A node takes the defaults that hold where it is first named.
DotEnd dot_mention(DotGraph *graph, DotValue name) {
    const uint32_t node = intern(&graph->node_names, name.text);
    if (node == graph->nodes.count) {
        PUSH(graph->arena, &graph->nodes,
             (DotNode){name, LAST(&graph->scopes).defaults[DOT_NODES]});
    }
    PUSH(graph->arena, &graph->mentions, node);
    return (DotEnd){NONE, graph->mentions.count - 1, graph->mentions.count, name.place};
}

// A name finds a subgraph only within the same parent.
void dot_open_scope(DotGraph *graph, Slice name) {
    DotScope scope = graph->scopes.count > 0 ? LAST(&graph->scopes) : (DotScope){.subgraph = NONE};
    const uint32_t key[] = {scope.subgraph, name.data ? intern(&graph->other_names, name) : NONE,
                            name.data ? NONE : graph->subgraphs.count};
    scope.subgraph = intern_ids(&graph->subgraph_keys, (Ids){key, COUNT_OF(key)});
    scope.first_mention = graph->mentions.count;
    if (scope.subgraph == graph->subgraphs.count) {
        PUSH(graph->arena, &graph->subgraphs, (DotSubgraph){0});
    }
    for (DotKind kind = 0; kind < DOT_KIND_COUNT; kind++) {
        overlay(&scope.defaults[kind], &graph->subgraphs.items[scope.subgraph].defaults[kind]);
    }
    PUSH(graph->arena, &graph->scopes, scope);
}

DotEnd dot_close_scope(DotGraph *graph) {
    const DotScope scope = POP(&graph->scopes);
    if (scope.first_mention < graph->mentions.count) {
        PUSH(graph->arena, &graph->subgraphs.items[scope.subgraph].bodies,
             (Range){scope.first_mention, graph->mentions.count - 1});
    }
    return (DotEnd){.subgraph = scope.subgraph, .place = graph->token};
}

static Ids nodes_of(DotGraph *graph, DotEnd end) {
    enum { STEPS_PER_NODE = 8 };
    if (end.subgraph == NONE) {
        return (Ids){graph->mentions.items + end.first, end.end - end.first};
    }
    DotSubgraph *subgraph = &graph->subgraphs.items[end.subgraph];
    if (subgraph->bodies.count > 0) {
        IdVector *nodes = &subgraph->nodes;
        FOR_EACH_MEMBER (mention, subgraph->bodies) {
            PUSH(graph->arena, nodes, graph->mentions.items[mention]);
        }
        spend_steps(graph->arena, (uint64_t)STEPS_PER_NODE * nodes->count);
        nodes->count = ids_sort_distinct(nodes->items, nodes->count).count;
        subgraph->bodies.count = 0;
    }
    return ids_of(&subgraph->nodes);
}

// The earlier edge that this one is, or NULL. In a strict graph two nodes have one, and otherwise
// one for each key.
static DotEdge *earlier_edge(DotGraph *graph, const DotEdge *edge) {
    const Slice key = dot_attribute(graph, &edge->attributes, DOT_KEY);
    if (!key.data && !graph->is_strict) {
        return NULL;
    }
    const uint32_t parts[] = {edge->source, edge->target,
                              graph->is_strict ? NONE : intern(&graph->other_names, key)};
    const uint32_t id = intern_ids(&graph->edge_keys, (Ids){parts, COUNT_OF(parts)});
    if (id < graph->keyed_edges.count) {
        return &graph->edges.items[graph->keyed_edges.items[id]];
    }
    PUSH(graph->arena, &graph->keyed_edges, graph->edges.count);
    return NULL;
}

static bool differ_in(const DotGraph *graph, const DotEdge *left, const DotEdge *right,
                      DotAttribute attribute) {
    return slice_compare(dot_attribute(graph, &left->attributes, attribute),
                         dot_attribute(graph, &right->attributes, attribute)) != 0;
}

// An edge that is there already takes what is listed, and no defaults. Under another key it takes
// nothing.
static void add_edge(DotGraph *graph, DotEdge edge) {
    DotEdge *earlier = earlier_edge(graph, &edge);
    if (!earlier) {
        PUSH(graph->arena, &graph->edges, edge);
        return;
    }
    if (!graph->repeated_edge.data && edge.attributes.values[DOT_LABEL] != 0 &&
        earlier->attributes.values[DOT_LABEL] != 0 && differ_in(graph, earlier, &edge, DOT_LABEL)) {
        graph->repeated_edge = edge.place;
    }
    if (edge.attributes.values[DOT_KEY] == 0 || !differ_in(graph, earlier, &edge, DOT_KEY)) {
        overlay(&earlier->attributes, &graph->listed);
    }
}

static void connect(DotGraph *graph, DotEnd from, DotEnd to) {
    enum { STEPS_PER_EDGE = 30 };
    const Ids sources = nodes_of(graph, from);
    const Ids targets = nodes_of(graph, to);
    DotAttributes attributes = LAST(&graph->scopes).defaults[DOT_EDGES];
    overlay(&attributes, &graph->listed);
    for (uint32_t i = 0; targets.count > 0 && i < sources.count; i++) {
        spend_steps(graph->arena, (uint64_t)STEPS_PER_EDGE * targets.count);
        for (uint32_t j = 0; j < targets.count; j++) {
            add_edge(graph, (DotEdge){sources.items[i], targets.items[j], from.place, attributes});
        }
    }
}

void dot_finish_statement(DotGraph *graph, uint32_t first_end) {
    const DotEnd *ends = graph->ends.items + first_end;
    const uint32_t count = graph->ends.count - first_end;
    for (uint32_t i = ends->first; count == 1 && i < ends->end; i++) {
        overlay(&graph->nodes.items[graph->mentions.items[i]].attributes, &graph->listed);
    }
    for (uint32_t i = 1; i < count; i++) {
        connect(graph, ends[i - 1], ends[i]);
    }
    graph->listed = (DotAttributes){0};
    graph->ends.count = first_end;
}
