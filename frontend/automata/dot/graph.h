// A graph in Graphviz's DOT language, with the attributes that can say something of an automaton.
#ifndef FRONTEND_AUTOMATA_DOT_GRAPH_H
#define FRONTEND_AUTOMATA_DOT_GRAPH_H

#include "frontend/automata/common/automaton.h"

typedef enum {
    DOT_LABEL,
    DOT_XLABEL,
    DOT_SHAPE,
    DOT_STYLE,
    DOT_PERIPHERIES,
    DOT_WIDTH,
    DOT_DIRECTION,
    DOT_KEY,
    DOT_CHARSET,
    DOT_INITIAL,   // under any of its names
    DOT_ACCEPTING, // likewise
    DOT_ATTRIBUTE_COUNT
} DotAttribute;

// What an identifier stands for. One in HTML lacks its outer angle brackets.
typedef struct {
    Slice text;
    Slice place;
    bool is_html;
} DotValue;

// By attribute: an index into the graph's values, or 0.
typedef struct {
    uint32_t values[DOT_ATTRIBUTE_COUNT];
} DotAttributes;

typedef struct {
    DotValue name;
    DotAttributes attributes;
} DotNode;

typedef struct {
    uint32_t source;
    uint32_t target;
    Slice place;
    DotAttributes attributes;
} DotEdge;

// One end of an edge: a subgraph, or else the nodes in a part of `mentions`.
typedef struct {
    uint32_t subgraph; // or NONE
    uint32_t first;
    uint32_t end;
    Slice place;
} DotEnd;

typedef enum { DOT_NODES, DOT_EDGES, DOT_KIND_COUNT } DotKind;

// A subgraph that is opened again under its name keeps its defaults and its nodes.
typedef struct {
    DotAttributes defaults[DOT_KIND_COUNT];
    VECTOR(Range) bodies; // the parts of `mentions` that are not yet among the nodes
    IdVector nodes;
} DotSubgraph;

typedef struct {
    uint32_t subgraph;
    uint32_t first_mention;
    DotAttributes defaults[DOT_KIND_COUNT]; // with those that it inherits
} DotScope;

typedef struct {
    Arena *arena;
    const Automaton *automaton; // for messages
    Slice name;
    bool is_strict;
    DotAttributes attributes;
    VECTOR(DotValue) values;
    VECTOR(DotNode) nodes;
    VECTOR(DotEdge) edges;
    Slice repeated_edge; // the first place where a label replaces another, or is dropped for it

    // While it is parsed:
    Slice rest;
    Slice token;
    Interner node_names;
    Interner other_names;   // of subgraphs and keys
    Interner edge_keys;     // the source, the target and the key; in a strict graph, NONE for that
    IdVector keyed_edges;   // by those
    Interner subgraph_keys; // the parent, and the name or where it stands
    VECTOR(DotSubgraph) subgraphs;
    IdVector mentions;
    VECTOR(DotEnd) ends; // of the open edge statements
    VECTOR(DotScope) scopes;
    DotAttributes listed;
} DotGraph;

// NULL data if it is not set.
Slice dot_attribute(const DotGraph *graph, const DotAttributes *attributes, DotAttribute attribute);

// For the grammar.
void dot_list_attribute(DotGraph *graph, DotValue name, DotValue value);
void dot_set_defaults(DotGraph *graph, DotKind kind);
void dot_set_graph_attributes(DotGraph *graph);
DotEnd dot_mention(DotGraph *graph, DotValue name);

// `name` has NULL data if the subgraph has none.
void dot_open_scope(DotGraph *graph, Slice name);
DotEnd dot_close_scope(DotGraph *graph);

// Ends a statement, whose ends are those from `first_end` on.
void dot_finish_statement(DotGraph *graph, uint32_t first_end);

#endif
