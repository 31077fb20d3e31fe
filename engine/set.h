// Running a set plan over a text.
#ifndef ENGINE_SET_H
#define ENGINE_SET_H

#include "pipeline/sets/set_plan.h"

// A plan, and the memory that running it takes.
typedef struct {
    const SetPlan *plan;
    mdfa_query query;
    mdfa_spanner finder;
} SetRun;

SetRun *set_run_make(Arena *arena, const SetPlan *plan);

// As the generated NAME_set and NAME_first. `spans` may be NULL; else the plan must have groups.
size_t set_run_all(SetRun *run, Slice text, int *rules);
int set_run_first(SetRun *run, Slice text, size_t *spans);

// For a plan that searches: the rule of the first match from the reader on, or 0.
int set_run_search(SetRun *run, mdfa_reader reader, size_t *spans);

#endif
