// The result of comparing two inputs, for people and as JSON.
#ifndef CODEGEN_COMPARISON_H
#define CODEGEN_COMPARISON_H

#include "minimize/equivalence.h"

Slice comparison_text(Arena *arena, const Comparison *comparison);
Slice comparison_json(Arena *arena, const Comparison *comparison);

#endif
