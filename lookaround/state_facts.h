// What is known of the states of a marked NFA before any text is read.
#ifndef LOOKAROUND_STATE_FACTS_H
#define LOOKAROUND_STATE_FACTS_H

#include "nfa/nfa.h"

typedef struct {
    Ids bodies;          // the start state of each lookaround
    IdVector behind;     // the bodies that look behind
    bool *needs_context; // by state: it can come to something that asks about the text before
    bool *is_done;       // by state: it comes to its goal without reading or asking anything
    uint32_t *live;      // by state: the variables that may yet be asked about
} StateFacts;

// The value of a MARK_LOOK is the number of a body, and below it the LOOK_ flags. So is that of
// a MARK_FOLLOW or a MARK_DISMISS, but with this flag, if some of its groups may take no part.
enum { LOOK_FLAG_BITS = 2, FOLLOW_MAY_SKIP = 2 };

StateFacts state_facts_of(Arena *arena, const Nfa *nfa, uint32_t rule_count);

#endif
