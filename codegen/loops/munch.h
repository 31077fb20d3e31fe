// Maximal munch by table, in linear time: the slow path that `scan` and flex scanners share.
#ifndef CODEGEN_LOOPS_MUNCH_H
#define CODEGEN_LOOPS_MUNCH_H

#include "codegen/loops/loop.h"

typedef enum {
    MEMO_NONE,     // no scan reads far past its token
    MEMO_FAILURES, // a token is its whole match, so a remembered scan finds nothing more
    MEMO_MATCHES,  // a token may end before its match, so a remembered scan keeps what it found
} Memo;

// Defines the functions of runtime/tokens/munch.inc, and binds MEMO_SIZE if there is a memo.
void munch_define(Generator *generator, Loop *loop, Memo memo, Bindings *bindings);

// After that, if there is a memo: those of paused_munch.inc. KEEPER and PAUSED must be bound.
void paused_munch_define(Generator *generator, Loop *loop, Bindings *bindings);

// The definition of <loop>_record, a remembered scan. It must stand before those functions.
const char *munch_record_type(Arena *arena, const Loop *loop, Memo memo);

#endif
