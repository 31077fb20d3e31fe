// An automaton as the writers see it, whichever stage it comes from.
#ifndef REPORT_FORMATS_DIAGRAM_H
#define REPORT_FORMATS_DIAGRAM_H

#include "pipeline/pipeline.h"

typedef struct {
    const Nfa *nfa;          // has a start state, even for the empty language, and no assertion
    const Interner *names;   // by state; NULL if states go by their numbers
    const RuleSet *rules;    // NULL unless it matters which rule a state accepts
    const uint32_t *colours; // by state, for a picture; may be NULL
    bool by_line_start;      // each start condition has two entries: at a line's start, and within
    bool textbook;           // the input was in that syntax
} Diagram;

// The pipeline must have run up to the stage.
Diagram diagram_of_stage(Arena *arena, const Input *input, const Pipeline *pipeline, Stage stage);

// Names for the subsets, such as {s,t}; the NFA's own if each has one member.
Interner *subset_names(Arena *arena, const Nfa *nfa, SubsetStore *subsets);

// Names for the classes of named states, such as {A,D}; a state's own if it is alone.
const Interner *class_names(Arena *arena, const Interner *names, const Minimized *minimal);

// Adds a list such as {p,q}. With NULL for `names`, states go by their numbers.
void add_state_set(Text *text, const Interner *names, Ids states);

void diagram_add_name(Text *text, const Diagram *diagram, uint32_t state);
const char *diagram_entry_name(Arena *arena, const Diagram *diagram, uint32_t entry);

// The rule's name, or failing that its number and pattern.
void add_rule_name(Text *text, const RuleSet *rules, uint32_t rule);

// By state: whether any entry starts there.
bool *diagram_starts(Arena *arena, const Diagram *diagram);

// For formats that have one start state and no rules: the first entry, from a new last state if it
// has several starts.
const Nfa *diagram_with_one_start(Arena *arena, const Diagram *diagram);

#endif
