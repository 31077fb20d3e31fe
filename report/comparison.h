// The result of comparing two inputs, for people and as JSON.
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "analysis/equivalence.h"

Slice comparison_text(Arena *arena, const Comparison *comparison);
Slice comparison_json(Arena *arena, const Comparison *comparison);

#endif
