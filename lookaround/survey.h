// What is known of the states of a marked NFA before any text is read.
#ifndef LOOKAROUND_SURVEY_H
#define LOOKAROUND_SURVEY_H

#include "nfa/nfa.h"

typedef struct {
    Ids bodies;          // the start state of each lookaround
    IdVector behind;     // the bodies that look behind
    bool *needs_context; // by state: it can come to something that asks about the text before
    bool *is_done;       // by state: it comes to its goal without reading or asking anything
} Survey;

// The value of a MARK_LOOK is the number of a body, and below it the LOOK_ flags.
enum { LOOK_FLAG_BITS = 2 };

Survey survey_marks(Arena *arena, const Nfa *nfa, uint32_t rule_count);

#endif
