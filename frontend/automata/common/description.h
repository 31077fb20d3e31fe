// An automaton as lists of names, in any order, as five-tuples, edge lists and JSON give it.
#ifndef FRONTEND_AUTOMATA_COMMON_DESCRIPTION_H
#define FRONTEND_AUTOMATA_COMMON_DESCRIPTION_H

#include "frontend/automata/common/labels.h"

typedef VECTOR(Slice) Names;

// Which of a transition's last two fields is its symbol.
typedef enum {
    ORDER_KNOWN,    // the middle one
    ORDER_LIKELY,   // that, unless the names speak against it
    ORDER_UNSTATED, // likewise, but with a warning if they do not settle it
} FieldOrder;

typedef struct {
    Slice fields[3];
    FieldOrder order;
} Triple;

// Start one as `{.automaton = automaton}`. The names must outlive the automaton.
typedef struct {
    Automaton *automaton;
    Names lists[PART_TRANSITIONS]; // by part
    bool has_accepting;            // even if the list is empty
    VECTOR(Triple) triples;
} Description;

void describe_part(Description *self, Part part, Slice name);
void describe_move(Description *self, Slice source, Slice middle, Slice last, FieldOrder order);

// Fills in the automaton. `start_hint` says how this format names a start state.
void description_finish(Description *self, const char *start_hint);

#endif
