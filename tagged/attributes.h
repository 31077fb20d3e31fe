// What the marks of a node depend on, above it and below it in the tree.
#ifndef TAGGED_ATTRIBUTES_H
#define TAGGED_ATTRIBUTES_H

#include "frontend/rules.h"

typedef struct {
    uint32_t depth; // of the subexpressions around it that POSIX makes longest; NONE if it does not
    uint32_t nesting;    // of lookarounds and atomic groups
    uint32_t loop_depth; // of the loops around it whose rounds are checked; NONE if none would be
    bool is_boolean;     // it lies under '~' or '&'

    // Of the lookarounds around it.
    bool is_in_look;
    bool is_denied;  // one is negative, so its groups take no part
    uint32_t behind; // the outermost that looks behind, or NONE
    uint32_t
        after; // in that one, the characters from its end to the lookbehind's; NONE if that varies

    uint32_t length;      // in characters; NONE if that varies
    bool may_skip_groups; // some group in it may take no part in its match
    bool can_be_empty;
    bool looks_around; // it or a part is a lookaround or an atomic group
    Range groups;      // those in it; empty if `low` is NONE
    uint32_t shape;    // the same for equal subtrees, in a tree that looks around
} Attributes;

// By node. Fails at a lookaround that is nested too deep, or under '~' or '&'.
const Attributes *attributes_of(Arena *arena, const RuleSet *rules, bool posix,
                                bool first_match_is_atomic);

// By group: how many nodes may set it. A branch reset or a conditional can make several.
const uint32_t *group_node_counts(Arena *arena, const SyntaxTree *tree, const Attributes *all);

// Whether the node is a loop that must look whether a round read nothing.
bool checks_rounds(const SyntaxTree *tree, const Attributes *all, uint32_t node);

#endif
