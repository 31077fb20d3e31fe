// The names that people give to the parts of an automaton.
#ifndef FRONTEND_AUTOMATA_COMMON_PARTS_H
#define FRONTEND_AUTOMATA_COMMON_PARTS_H

#include "base/common.h"

typedef enum {
    PART_NONE,
    PART_STATES,
    PART_ALPHABET,
    PART_START,
    PART_ACCEPTING,
    PART_TRANSITIONS,
    PART_NAME, // of a state
    PART_FROM,
    PART_SYMBOL,
    PART_TO,
    PART_NOTES,
    PART_EMPTY_MOVES, // where they stand apart from the other transitions
    PART_STACK,       // these three belong to machines that are no finite automata
    PART_TAPE,
    PART_OUTPUT,
    PART_COUNT
} Part;

// Case, blanks, punctuation and a plural do not count, nor words such as "set of" and "is".
Part part_named(Slice key);

// What a machine with that part is, as in "a Turing machine"; or NULL.
const char *machine_with(Part part);

#endif
