// The parts of a set: subtrees of a rule set that are searched for each on its own.
#ifndef PIPELINE_SETS_PARTS_H
#define PIPELINE_SETS_PARTS_H

#include "frontend/rules.h"

typedef struct {
    uint32_t root;
    uint32_t rule;  // that it is, or is an alternative of
    Range groups;   // in the tree's numbering: those after `low`, up to `high`
    uint32_t first; // how many groups of its rule come before those
} Part;

typedef VECTOR(Part) Parts;

// The rules; or the lines of a file of patterns.
Parts parts_of_set(Arena *arena, const RuleSet *rules);

// The alternatives at the top of each rule, in the order that a search prefers them.
Parts parts_of_union(Arena *arena, const RuleSet *rules);

// A rule set with these parts as its rules, and nothing else in its tree.
RuleSet *rules_of_parts(Arena *arena, const RuleSet *rules, const Part *parts, uint32_t count);

// Lifts the bounds of the long repeats in a set of one rule, which keeps its automata small.
// Returns the size up to which a match of the result is one of the original; or NONE if it changed
// nothing.
uint32_t rules_relax(Arena *arena, RuleSet *rules);

// The most bytes that its one rule reads from where it starts, or NONE.
uint32_t rules_longest(Arena *arena, const RuleSet *rules);

// Whether a lookbehind may have to read any distance.
bool rules_look_far_behind(Arena *arena, const RuleSet *rules);

#endif
