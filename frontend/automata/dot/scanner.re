// The tokens of the DOT language.
#include "frontend/automata/dot/grammar.h"

#include <string.h>

enum { QUOTED = -1, HTML = -2, OPEN_STRING = -3 };

// Takes a token off the front of `rest`, which a NUL must follow.
static int next_token(Slice *rest, Slice *token) {
    const unsigned char *YYCURSOR = (const unsigned char *)rest->data;
    const unsigned char *const YYLIMIT = YYCURSOR + rest->size;
    const unsigned char *YYMARKER;
    const unsigned char *start;
    int kind;
    for (;;) {
        start = YYCURSOR;
        /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:yyfill:enable = 0;
            re2c:eof = 0;

            letter = [A-Za-z_\x80-\xFF];

            $                                       { kind = DOT_TOKEN_YYEOF; break; }
            [ \t\n\r\f] | "\xC2\xA0" | ("#" | "//") [^\n]*  { continue; }
            "/*" ([^*] | "*"+ [^*/])* "*"+ "/"      { continue; }
            'strict'                                { kind = DOT_TOKEN_STRICT; break; }
            'graph'                                 { kind = DOT_TOKEN_GRAPH; break; }
            'digraph'                               { kind = DOT_TOKEN_DIGRAPH; break; }
            'subgraph'                              { kind = DOT_TOKEN_SUBGRAPH; break; }
            'node'                                  { kind = DOT_TOKEN_NODE; break; }
            'edge'                                  { kind = DOT_TOKEN_EDGE; break; }
            "->"                                    { kind = DOT_TOKEN_ARROW; break; }
            letter (letter | [0-9])*                { kind = DOT_TOKEN_NAME; break; }
            "-"? ("." [0-9]+ | [0-9]+ ("." [0-9]*)?)  { kind = DOT_TOKEN_NAME; break; }
            ["] ([^"\\] | [\\] [^])* ["]            { kind = QUOTED; break; }
            ["] | "/*"                              { kind = OPEN_STRING; break; }
            "<"                                     { kind = HTML; break; }
            [{}[\];,=:+]                            { kind = *start; break; }
            *                                       { kind = DOT_TOKEN_DOT_YYUNDEF; break; }
        */
    }
    *token = slice_spanning(start, YYCURSOR);
    *rest = slice_spanning(YYCURSOR, YYLIMIT);
    return kind;
}

bool is_dot(Slice text) {
    Slice token;
    int kind = next_token(&text, &token);
    kind = kind == DOT_TOKEN_STRICT ? next_token(&text, &token) : kind;
    if (kind != DOT_TOKEN_DIGRAPH && kind != DOT_TOKEN_GRAPH) {
        return false;
    }
    kind = next_token(&text, &token);
    if (kind == DOT_TOKEN_NAME || kind == QUOTED) {
        kind = next_token(&text, &token);
    }
    return kind == '{' || kind == '+' || kind == HTML;
}

// Only \" and a backslash at the end of a line mean anything yet.
static void add_unquoted(Text *text, Slice token) {
    for (size_t i = 1; i + 1 < token.size; i++) {
        const bool escapes = token.data[i] == '\\';
        i += escapes;
        const bool is_kept = escapes && token.data[i] != '"';
        if (!escapes || token.data[i] != '\n') {
            text_add_slice(text, (Slice){token.data + i - is_kept, 1U + is_kept});
        }
    }
}

// Takes the rest of an HTML string, whose opening bracket is the token.
static void add_html(Text *text, DotGraph *graph, Slice token) {
    size_t size = 0;
    for (size_t depth = 1; depth > 0; size++) {
        if (size == graph->rest.size) {
            AUTOMATON_FAIL(graph->automaton, token, "expected '>' to close this label");
        }
        depth += graph->rest.data[size] == '<';
        depth -= graph->rest.data[size] == '>';
    }
    text_add_slice(text, (Slice){graph->rest.data, size - 1});
    graph->rest = slice_from(graph->rest, size);
}

// "one" + <two> is one string, and no HTML.
static DotValue read_string(DotGraph *graph, int kind) {
    Text text = {.arena = graph->arena};
    Slice token = graph->token;
    for (bool is_html = kind == HTML;; is_html = false) {
        if (kind == HTML) {
            add_html(&text, graph, token);
        } else {
            add_unquoted(&text, token);
        }
        Slice ahead = graph->rest;
        kind = next_token(&ahead, &token) == '+' ? next_token(&ahead, &token) : 0;
        if (kind != QUOTED && kind != HTML) {
            return (DotValue){text_slice(&text), graph->token, is_html};
        }
        graph->rest = ahead;
    }
}

int dot_yylex(DOT_YYSTYPE *value, DotGraph *graph) {
    const int kind = next_token(&graph->rest, &graph->token);
    if (kind == OPEN_STRING) {
        AUTOMATON_FAIL(graph->automaton, graph->token, "this is never closed");
    }
    value->DOT_TOKEN_NAME = kind < 0 ? read_string(graph, kind) : (DotValue){graph->token, graph->token, false};
    return kind < 0 ? DOT_TOKEN_NAME : kind;
}
