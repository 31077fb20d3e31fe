// Stretches of states that direct code can pass at once.
#ifndef CODEGEN_TAGGED_STRETCHES_H
#define CODEGEN_TAGGED_STRETCHES_H

#include "pipeline/tagged_plan.h"

// The bytes that take an edge.
typedef struct {
    ByteSet bytes;
    TaggedEdge edge;
} Step;

typedef enum {
    STRETCH_NONE,
    STRETCH_RUN,     // the state stays where it is on `steps[0]`, as in [a-z]*
    STRETCH_COUNTED, // `count` states that differ only in where `steps[0]` leads, as in [a-z]{0,99}
    STRETCH_STRAIGHT, // `count` states that fail on all but their one step, as in \d\d:\d\d
} StretchKind;

typedef struct {
    StretchKind kind;
    const Step *steps;
    uint32_t count;
    uint32_t target; // where it ends
    bool is_clean;   // all of its states are, or the one state if there is no stretch
} Stretch;

typedef struct {
    Stretch *stretches; // by state, for those in `heads`
    IdVector heads;     // the states that are inside no stretch
} Layout;

Layout layout_of(Arena *arena, const TaggedPlan *plan);

// Of the symbols of a plan, those that are bytes lie below this.
static inline uint32_t byte_limit(const TaggedPlan *plan) {
    return plan->program->characters ? FIRST_WIDE_SYMBOL : BYTE_COUNT;
}

#endif
