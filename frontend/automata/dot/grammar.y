/* The DOT language, after graphviz.org/doc/info/lang.html. Graphviz's own parser has global state
   and no budget. */

%require "3.6"
%expect 0
%define api.prefix {dot_yy}
%define api.pure full
%define api.token.prefix {DOT_TOKEN_}
%define api.value.type union
%define parse.error detailed
%param {DotGraph *graph}

%code requires {
#include "frontend/automata/dot/graph.h"
}

%code provides {
int dot_yylex(DOT_YYSTYPE *value, DotGraph *graph);

/* Whether the text begins as a graph does. */
bool is_dot(Slice text);

DotGraph *dot_parse(Arena *arena, const Automaton *automaton);
}

%code {
/* Only the memory budget limits nesting. */
#define YYMAXDEPTH (INT32_MAX / 64)
#define YYMALLOC(size) arena_allocate(graph->arena, size, 1)
#define YYFREE(block) arena_release(graph->arena, block)

static void dot_yyerror(DotGraph *graph, const char *message) {
    AUTOMATON_FAIL(graph->automaton, graph->token, "this is not valid DOT: %s", message);
}
}

%token <DotValue> NAME "name"
%token STRICT "strict" GRAPH "graph" DIGRAPH "digraph" SUBGRAPH "subgraph" NODE "node" EDGE "edge"
%token ARROW "->"
%type <DotEnd> end nodes node subgraph
%type <uint32_t> chain

%%

file
    : strictness "digraph" title body further
    | strictness "graph"    { AUTOMATON_FAIL(graph->automaton, graph->token, "an automaton's arrows have directions: expected a digraph"); }
    ;

further
    : %empty
    | further ';'
    | further strictness "digraph"  { AUTOMATON_FAIL(graph->automaton, graph->token, "a second graph begins here: keep each automaton in a file of its own"); }
    ;

strictness : %empty | "strict" { graph->is_strict = true; } ;
title : %empty | NAME { graph->name = $1.text; } ;

body : opening statements '}' ;
opening : '{' { dot_open_scope(graph, (Slice){0}); } ;
statements : %empty | statements statement | statements ';' ;

statement
    : chain attribute_lists             { dot_finish_statement(graph, $1); }
    | "node" list attribute_lists       { dot_set_defaults(graph, DOT_NODES); }
    | "edge" list attribute_lists       { dot_set_defaults(graph, DOT_EDGES); }
    | "graph" list attribute_lists      { dot_set_graph_attributes(graph); }
    | NAME '=' NAME                     { dot_list_attribute(graph, $1, $3); dot_set_graph_attributes(graph); }
    ;

chain
    : end                               { $$ = graph->ends.count; PUSH(graph->arena, &graph->ends, $1); }
    | chain "->" end                    { PUSH(graph->arena, &graph->ends, $3); }
    ;

end : nodes | subgraph ;
nodes : node | nodes ',' node           { $$.end = $3.end; } ;
node : NAME ports                       { $$ = dot_mention(graph, $1); } ;
ports : %empty | ports ':' NAME ;

subgraph : heading statements '}'       { $$ = dot_close_scope(graph); } ;

heading
    : opening
    | "subgraph" opening
    | "subgraph" NAME '{'               { dot_open_scope(graph, $2.text); }
    ;

attribute_lists : %empty | attribute_lists list ;
list : '[' attributes ']' ;

attributes
    : %empty
    | attributes NAME '=' NAME          { dot_list_attribute(graph, $2, $4); }
    | attributes ','
    | attributes ';'
    ;

%%

DotGraph *dot_parse(Arena *arena, const Automaton *automaton) {
    DotGraph *graph = NEW(arena, DotGraph);
    *graph = (DotGraph){.arena = arena,
                        .automaton = automaton,
                        .rest = automaton->source->text,
                        .node_names = interner_make(arena),
                        .other_names = interner_make(arena),
                        .edge_keys = interner_make(arena),
                        .subgraph_keys = interner_make(arena)};
    PUSH(arena, &graph->values, (DotValue){0});
    dot_yyparse(graph);
    return graph;
}
