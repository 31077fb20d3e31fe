// The plan for each state of a direct-coded loop: how it picks its successor.
#ifndef CODEGEN_LOOPS_DISPATCH_H
#define CODEGEN_LOOPS_DISPATCH_H

#include "codegen/loops/branches.h"
#include "codegen/loops/loop.h"

#define DEFERRED (NONE - 1)

// A state first skips its run, then reads a byte and takes the branch that has it. If none does,
// it goes to `otherwise`.
typedef struct {
    ByteSet run;
    Branches branches;
    uint32_t otherwise;
    bool records_match; // a later state may fail and need this one's match
    uint32_t base;      // where `otherwise` is DEFERRED: the state that reads the byte again
    bool begins_tokens;
} Dispatch;

// The one target for all states that are not hot.
static inline uint32_t cold_target(const Loop *loop) {
    return loop->dfa->state_count;
}

// A plan for each hot state.
const Dispatch *dispatch_plan(Arena *arena, const Generator *generator, const Loop *loop);

#endif
