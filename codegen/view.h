// An automaton as the writers see it, whichever stage it comes from.
#ifndef CODEGEN_VIEW_H
#define CODEGEN_VIEW_H

#include "minimize/pipeline.h"

typedef struct {
    const Nfa *nfa;        // has a start state, even for the empty language
    const Interner *names; // by state; NULL if states go by their numbers
    const RuleSet *rules;  // NULL unless it matters which rule a state accepts
} View;

// The pipeline must have run up to the stage.
View view_of_stage(Arena *arena, const Pipeline *pipeline, Stage stage, bool with_rules);

void view_add_name(Text *text, const View *view, uint32_t state);

// The rule's name, or failing that its number and pattern.
void add_rule_name(Text *text, const RuleSet *rules, uint32_t rule);

// By state: whether any entry starts there.
bool *view_starts(Arena *arena, const View *view);

#endif
