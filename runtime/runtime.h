// The C that is both compiled into mindfa and printed into matchers, so that the commands and
// generated code cannot disagree. The .inc files are templates: the generator binds their GEN_
// names, and a file that includes one defines them.
#ifndef RUNTIME_RUNTIME_H
#define RUNTIME_RUNTIME_H

#include "base/common.h"

#define GEN_PLAIN 0
#define GEN_SIDES 1
#define GEN_CHARACTERS 1
#define GEN_COUNTS_STEPS 1

// Each needs those before it.
#include "runtime/prelude.inc"

#include "runtime/symbols.inc"

#include "runtime/pike.inc"

#include "runtime/tokens/thread_memo.inc"

#include "runtime/search/expand.inc"

#endif
