// What a thread may remember, beside its state: the text of the groups that backreferences and
// conditionals name. Each such group is a variable with few values, so lookaround/ can fold them
// into states. (["'])x\1 becomes
//
//     OPEN(0) (" APPEND(") | ' APPEND(')) CLOSE(0)  x  RECALL(0) (EXPECT(") " | EXPECT(') ') DONE
#ifndef FRONTEND_MEMORY_H
#define FRONTEND_MEMORY_H

#include "base/bits.h"

enum { MAX_VARIABLES = 30 };

typedef enum {
    // These take a variable.
    MEMORY_OPEN,  // begins to collect its text
    MEMORY_CLOSE, // sets it to what was collected
    MEMORY_FORGET,
    MEMORY_IS_SET,
    MEMORY_IS_UNSET,
    MEMORY_RECALL, // its text is now expected; fails if it has none

    // These take a character.
    MEMORY_APPEND, // to all that are being collected
    MEMORY_EXPECT, // fails unless it is the next one expected

    MEMORY_DONE,   // fails if more is expected
    MEMORY_CALL,   // saves the variables
    MEMORY_RETURN, // and restores them
    MEMORY_ORIGIN, // \G: fails unless the search began here
    MEMORY_KEEP,   // \K: the match is reported from here
} MemoryKind;

static inline uint32_t memory_operation(MemoryKind kind, uint32_t argument) {
    return packed_make(kind, argument);
}

static inline MemoryKind memory_kind(uint32_t operation) {
    return packed_kind(operation);
}

static inline uint32_t memory_argument(uint32_t operation) {
    return packed_number(operation);
}

#endif
