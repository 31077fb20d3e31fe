// The DFA that finds the context of a position, reading as little of the text before it as it can.
#ifndef LOOKAROUND_CONTEXTS_H
#define LOOKAROUND_CONTEXTS_H

#include "lookaround/conditions.h"
#include "runtime/runtime.h"

typedef struct {
    Ids classes; // the tables of runtime/symbols.inc
    Ids next;
    mdfa_contexts automaton;
} Contexts;

// Finds every context that a text can lead to. NULL if there is only one.
const Contexts *contexts_explore(Arena *arena, Conditions *conditions, const Classes *classes);

#endif
