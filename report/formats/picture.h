// What the formats for pictures share.
#ifndef REPORT_FORMATS_PICTURE_H
#define REPORT_FORMATS_PICTURE_H

#include "report/formats/diagram.h"

// By state: its distance from a start. What no start leads to comes last, in a column of its own.
const uint32_t *state_columns(Arena *arena, const Nfa *nfa);

// One arrow stands for all edges between two states.
typedef struct {
    uint32_t source;
    uint32_t target;
    Text label;
} Arrow;

typedef VECTOR(Arrow) Arrows;

// In the order of their first edges.
Arrows arrows_of(Arena *arena, const Nfa *nfa);

// The state's name, and that of its rule if that matters.
Slice state_caption(Arena *arena, const Diagram *diagram, uint32_t state);

#endif
