// What Graphviz shows for a label.
#ifndef FRONTEND_AUTOMATA_DOT_SHOWN_TEXT_H
#define FRONTEND_AUTOMATA_DOT_SHOWN_TEXT_H

#include "frontend/automata/dot/graph.h"

// What \G, \N, \T and \H stand for; with NULL data for those that the label's owner lacks.
typedef struct {
    Slice graph;
    Slice node;
    Slice tail;
    Slice head;
} LabelNames;

typedef struct {
    Slice text;
    bool has_doubtful_escape; // \t, \xNN or \uXXXX, which mean nothing to Graphviz
} ShownText;

// Without markup, with entities and escapes decoded, and with a newline for each line break.
// Graphviz drops a backslash that it does not know. Here one stays in LaTeX's names for the empty
// move and the alphabet, and in \xNN; and Java's \uXXXX becomes the \xNN of its bytes.
ShownText shown_text(Arena *arena, DotValue label, const LabelNames *names);

#endif
