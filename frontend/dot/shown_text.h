// What Graphviz shows for a label.
#ifndef FRONTEND_DOT_SHOWN_TEXT_H
#define FRONTEND_DOT_SHOWN_TEXT_H

#include "frontend/dot/graph.h"

// Without markup, with entities decoded, and with a newline for each line break. `name` is what \N
// stands for. A character in Java's \uXXXX becomes the \xNN of its bytes.
Slice shown_text(Arena *arena, DotValue label, Slice name);

#endif
