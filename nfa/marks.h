// Marks: what passing through a state of an NFA does, beside leading on.
#ifndef NFA_MARKS_H
#define NFA_MARKS_H

#include "base/bits.h"

typedef enum {
    MARK_NONE,

    // runtime/pike.inc acts on these.
    MARK_TAG,    // notes the position in a tag
    MARK_CLEAR,  // forgets a tag
    MARK_ENTER,  // begins a subexpression that is to be as long as possible, at a depth from 1
    MARK_LEAVE,  // ends it
    MARK_ACCEPT, // matches a rule

    // lookaround/resolve.h turns these into states.
    MARK_LOOK,     // passes if a lookaround holds
    MARK_ATOMIC,   // begins an atomic group
    MARK_COMMIT,   // ends it
    MARK_ROUND,    // begins a round of the loop at a depth, unless its last round read nothing
    MARK_DONE,     // ends that loop
    MARK_PROGRESS, // ends a round of that loop, if it read something
    MARK_MEMORY,   // does an operation of frontend/memory.h
    MARK_FOLLOW,   // begins to follow the body of a lookahead, for its tags
    MARK_DISMISS,  // stops that
} MarkKind;

// A kind and its number.
typedef uint32_t Mark;

static inline Mark mark_make(MarkKind kind, uint32_t value) {
    return packed_make(kind, value);
}

static inline MarkKind mark_kind(Mark mark) {
    return packed_kind(mark);
}

static inline uint32_t mark_value(Mark mark) {
    return packed_number(mark);
}

#endif
