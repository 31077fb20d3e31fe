// What the marks of a node depend on, above it and below it in the tree.
#ifndef TAGGED_ATTRIBUTES_H
#define TAGGED_ATTRIBUTES_H

#include "frontend/rules.h"

typedef struct {
    uint32_t depth; // of the subexpressions around it that POSIX makes longest; NONE if it does not
    uint32_t nesting;    // of lookarounds and atomic groups
    uint32_t loop_depth; // of the loops around it whose rounds are checked; NONE if none would be
    bool is_boolean;     // it lies under '~' or '&'

    bool can_be_empty;
    bool looks_around; // it or a part is a lookaround or an atomic group
    Range groups;      // those in it; empty if `low` is NONE
    uint32_t shape;    // the same for equal subtrees, in a tree that looks around
} Attributes;

// By node. Fails at a lookaround that is nested too deep, or under '~' or '&'.
const Attributes *attributes_of(Arena *arena, const RuleSet *rules, bool posix,
                                bool first_match_is_atomic);

// Whether the node is a loop that must stop after a round that read nothing, as in PCRE.
bool checks_rounds(const SyntaxTree *tree, const Attributes *all, uint32_t node);

#endif
