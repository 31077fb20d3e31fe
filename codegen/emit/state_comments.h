// Comments that say how a state is reached.
#ifndef CODEGEN_EMIT_STATE_COMMENTS_H
#define CODEGEN_EMIT_STATE_COMMENTS_H

#include "base/text.h"
#include "dfa/paths.h"

// Adds a comment with a shortest string that leads to the state, or its end if that is long. Bytes
// past ASCII are `classes` of characters if that is set. A `backward` DFA reads it from its end.
void add_state_comment(Text *text, const PathStep *steps, uint32_t state, bool classes,
                       bool backward);

// An automaton over bytes. What `follow` gives is a state if it is under `state_count`; starts too.
typedef struct {
    const void *automaton;
    uint32_t (*follow)(const void *automaton, uint32_t state, uint32_t byte);
    uint32_t state_count;
    Ids starts;
} ByteWalk;

// By state: the last step of a shortest string that leads there, of readable bytes where it can be.
const PathStep *readable_paths(Arena *arena, ByteWalk walk);

#endif
