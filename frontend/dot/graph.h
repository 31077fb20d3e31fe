// A graph in Graphviz's DOT language, with the attributes that can say something of an automaton.
#ifndef FRONTEND_DOT_GRAPH_H
#define FRONTEND_DOT_GRAPH_H

#include "frontend/automata/automaton.h"

typedef enum {
    DOT_LABEL,
    DOT_XLABEL,
    DOT_SHAPE,
    DOT_STYLE,
    DOT_PERIPHERIES,
    DOT_WIDTH,
    DOT_DIRECTION,
    DOT_INITIAL,   // under any of its names
    DOT_ACCEPTING, // likewise
    DOT_ATTRIBUTE_COUNT
} DotAttribute;

// What an identifier stands for. One in HTML keeps its outer angle brackets.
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

// The nodes of one end of an edge: a stretch of `mentions`.
typedef struct {
    uint32_t first;
    uint32_t end;
    Slice place;
} DotEnd;

typedef struct {
    DotAttributes node;
    DotAttributes edge;
} DotDefaults;

typedef struct {
    Arena *arena;
    const Automaton *automaton; // for messages
    Slice name;
    VECTOR(DotValue) values;
    VECTOR(DotNode) nodes;
    VECTOR(DotEdge) edges;

    // While it is parsed:
    Slice rest;
    Slice token;
    Interner node_names;
    IdVector mentions;
    VECTOR(DotEnd) ends; // of the open edge statements
    VECTOR(DotDefaults) scopes;
    DotAttributes listed;
} DotGraph;

// NULL data if it is not set.
Slice dot_attribute(const DotGraph *graph, const DotAttributes *attributes, DotAttribute attribute);

// For the grammar.
void dot_list_attribute(DotGraph *graph, DotValue name, DotValue value);
void dot_apply_listed(DotGraph *graph, DotAttributes *attributes);
DotEnd dot_mention(DotGraph *graph, DotValue name);
DotEnd dot_open_scope(DotGraph *graph);

// Ends a statement, whose ends are those from `first_end` on.
void dot_finish_statement(DotGraph *graph, uint32_t first_end);

#endif
