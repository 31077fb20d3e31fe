// The steps of the subset construction and of a minimizer, as data for stepper.js.
#ifndef REPORT_EXPLAIN_STEPS_H
#define REPORT_EXPLAIN_STEPS_H

#include "report/explain/explanation.h"

// For a detailed proof. The JSON has no '<', so it can stand in a page.
const char *steps_json(Arena *arena, const Explanation *explanation, const Interner *class_names);

// A name or a string as it is shown: escaped, cut short, or ε.
const char *as_shown(Arena *arena, Slice text);

#endif
