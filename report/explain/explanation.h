// A minimization worked step by step, for people and as JSON.
#ifndef REPORT_EXPLAIN_EXPLANATION_H
#define REPORT_EXPLAIN_EXPLANATION_H

#include "analysis/proof.h"
#include "report/explain/document.h"

typedef struct {
    Slice title;
    Diagram nfa;
    bool is_deterministic; // the input is a DFA already
    IdVector inaccessible; // states of the NFA
    Interner *subsets;     // by state of the DFA
    SubsetStore *members;  // of those
    Interner *names;       // likewise, and then the dead state if the proof adds it
    Proof proof;
    Pumping pumping;
    const Minimizer *minimizer; // whose steps a page shows; NULL for the default
} Explanation;

Explanation explanation_make(Arena *arena, const Input *input);

Slice explanation_json(Arena *arena, const Explanation *explanation);

#endif
