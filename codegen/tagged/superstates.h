// Superstates: chains of states that direct code can pass at once.
#ifndef CODEGEN_TAGGED_SUPERSTATES_H
#define CODEGEN_TAGGED_SUPERSTATES_H

#include "pipeline/tagged_plan.h"

// The bytes that take an edge.
typedef struct {
    ByteSet bytes;
    TaggedEdge edge;
} Step;

typedef enum {
    SUPERSTATE_NONE,
    SUPERSTATE_RUN,      // the state stays where it is on `steps[0]`, as in [a-z]*
    SUPERSTATE_COUNTED,  // `count` states that differ only in where `steps[0]` leads, as in
                         // [a-z]{0,99}
    SUPERSTATE_STRAIGHT, // `count` states that fail on all but their one step, as in \d\d:\d\d
} SuperstateKind;

typedef struct {
    SuperstateKind kind;
    const Step *steps;
    uint32_t count;
    uint32_t target;  // where it ends
    bool skips_ahead; // all of its states are, or the one state if there is no superstate
} Superstate;

typedef struct {
    Superstate *superstates; // by state, for those in `heads`
    IdVector heads;          // the states that are inside no superstate
} Layout;

Layout layout_of(Arena *arena, const TaggedPlan *plan);

// Of the symbols of a plan, those that are bytes lie below this.
static inline uint32_t byte_limit(const TaggedPlan *plan) {
    return plan->program->characters ? FIRST_WIDE_SYMBOL : BYTE_COUNT;
}

#endif
