// Comments that say how a state is reached.
#ifndef CODEGEN_EMIT_STATE_COMMENTS_H
#define CODEGEN_EMIT_STATE_COMMENTS_H

#include "base/text.h"
#include "dfa/paths.h"

// Adds a comment with a shortest string that leads to the state, or its end if that is long. Bytes
// past ASCII are `classes` of characters if that is set. A `backward` DFA reads it from its end.
void add_state_comment(Text *text, const PathStep *steps, uint32_t state, bool classes,
                       bool backward);

// All bytes by their rank: from 'a' on first, then the others that print, then the rest.
static inline uint32_t readable_byte(uint32_t rank) {
    const uint32_t printing = '~' - ' ' + 1;
    return rank < printing ? ' ' + (rank + 'a' - ' ') % printing : (rank + ' ') % BYTE_COUNT;
}

#endif
