// The parts of a set: subtrees of a rule set that are searched for each on its own.
#ifndef PIPELINE_SETS_PARTS_H
#define PIPELINE_SETS_PARTS_H

#include "base/byte_set.h"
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

// These two take a set of one rule. The second keeps half of the choices of its widest union, so
// the rule matches just where one of the halves does; NULL if it has no wide union.
RuleSet *rules_copied(Arena *arena, const RuleSet *rules);
RuleSet *rules_halved(Arena *arena, const RuleSet *rules, bool takes_second);

// Cuts the repeats at the end of a set's one rule down to their least counts, and those at its
// start if `leading`. It then matches in the same texts. Returns whether there were any.
bool rules_trim(Arena *arena, RuleSet *rules, bool leading);

// Whether its one rule plainly starts with the start of the text.
bool rules_are_anchored(Arena *arena, const RuleSet *rules);

// A bound that was lifted. A match that passes it has at least `size` bytes, and among them a run
// of more than `run` of `bytes`.
typedef struct {
    uint32_t size;
    ByteSet bytes;
    uint32_t run;
} Bound;

typedef VECTOR(Bound) Bounds;

// Lifts the bounds of the long repeats in a set of one rule, which keeps its automata small. If
// `roughly`, it also lifts the short ones and lowers the high minimums, and no match can be
// trusted.
Bounds rules_relax(Arena *arena, RuleSet *rules, bool roughly);

// The most bytes that its one rule reads from where it starts, or NONE.
uint32_t rules_longest(Arena *arena, const RuleSet *rules);

// The same with the character after those, which an assertion may ask about.
uint32_t rules_reach(Arena *arena, const RuleSet *rules);

// The most bytes before its start that any rule looks back on, or NONE.
uint32_t rules_reach_behind(Arena *arena, const RuleSet *rules);

// Whether a lookbehind may have to read any distance; and a lookahead or an atomic group.
bool rules_look_far_behind(Arena *arena, const RuleSet *rules);
bool rules_look_far_ahead(Arena *arena, const RuleSet *rules);

#endif
