// A minimization worked step by step, for people and as JSON.
#ifndef REPORT_EXPLANATION_H
#define REPORT_EXPLANATION_H

#include "analysis/proof.h"
#include "report/document.h"

typedef struct {
    Slice title;
    Diagram nfa;
    bool is_deterministic; // the input is a DFA already
    IdVector inaccessible; // states of the NFA
    Interner *subsets;     // by state of the DFA
    Interner *names;       // likewise, and then the dead state if the proof adds it
    Proof proof;
    Pumping pumping;
} Explanation;

Explanation explanation_make(Arena *arena, const Input *input);

Slice explanation_json(Arena *arena, const Explanation *explanation);

// As text; or as HTML, with pictures from the painter.
Slice explanation_report(Arena *arena, const Explanation *explanation, bool html, Painter *painter);

#endif
