// Rewriting the tree of a rule set so that its NFA has marks: for tags, for POSIX, and for
// lookaround.
#ifndef TAGGED_MARKING_H
#define TAGGED_MARKING_H

#include "tagged/characters.h"
#include "tagged/tags.h"

typedef enum {
    MATCH_FIRST,   // from a given start: the first that a backtracker would find
    MATCH_LONGEST, // the longest, and among those the first
    MATCH_WHOLE,   // the first that ends with the text
} MatchKind;

typedef struct {
    MatchKind kind;
    bool posix;                   // each subexpression in turn is as long as possible
    const Tags *tags;             // NULL for the language alone, over the alphabet of the rules
    const Characters *characters; // may be NULL
    Assertion guard;              // holds where a match may start
} Marking;

typedef struct {
    const RuleSet *rules; // only the tree, the alphabet and the source count
    IdVector roots;       // of the rules, and then of the lookarounds' bodies
    bool needs_resolving; // by lookaround/resolve.h
} Marked;

Marked mark_rules(Arena *arena, const RuleSet *rules, const Marking *marking);

#endif
