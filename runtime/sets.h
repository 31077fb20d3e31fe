// The part of runtime/ that runs sets.
#ifndef RUNTIME_SETS_H
#define RUNTIME_SETS_H

#include "runtime/runtime.h"

#include "runtime/vectors.inc"

#include "runtime/wide.inc"

#include "runtime/words.inc"

#include "runtime/sets/dictionary.inc"

#include "runtime/sets/key_starts.inc"

#include "runtime/sets/detector.inc"

#include "runtime/sets/positions.inc"

#include "runtime/sets/set.inc"

#include "runtime/sets/set_spans.inc"

#include "runtime/conjunction.inc"

#endif
