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
#include "frontend/dot/graph.h"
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
%type <DotEnd> end nodes node subgraph opening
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

strictness : %empty | "strict" ;
title : %empty | NAME { graph->name = $1.text; } ;

body : opening statements '}' ;
opening : '{' { $$ = dot_open_scope(graph); } ;
statements : %empty | statements statement | statements ';' ;

statement
    : chain attribute_lists             { dot_finish_statement(graph, $1); }
    | "node" list attribute_lists       { dot_apply_listed(graph, &LAST(&graph->scopes).node); }
    | "edge" list attribute_lists       { dot_apply_listed(graph, &LAST(&graph->scopes).edge); }
    | "graph" list attribute_lists      { dot_apply_listed(graph, NULL); }
    | NAME '=' NAME
    ;

chain
    : end                               { $$ = graph->ends.count; PUSH(graph->arena, &graph->ends, $1); }
    | chain "->" end                    { PUSH(graph->arena, &graph->ends, $3); }
    ;

end : nodes | subgraph ;
nodes : node | nodes ',' node           { $$.end = $3.end; } ;
node : NAME ports                       { $$ = dot_mention(graph, $1); } ;
ports : %empty | ports ':' NAME ;

subgraph
    : heading opening statements '}'    { $$ = $2; $$.end = graph->mentions.count; graph->scopes.count--; }
    ;

heading : %empty | "subgraph" | "subgraph" NAME ;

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
                        .node_names = interner_make(arena)};
    PUSH(arena, &graph->values, (DotValue){0});
    dot_yyparse(graph);
    return graph;
}
