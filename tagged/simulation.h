// Running a program by the simulation of runtime/pike.inc, with the memory that this takes.
#ifndef TAGGED_SIMULATION_H
#define TAGGED_SIMULATION_H

#include "tagged/program.h"

// Its registers hold all tags at once, and `spare` more.
mdfa_pike *pike_make(Arena *arena, const Program *program, size_t spare);

// How many outcomes the memo of runtime/tokens/thread_memo.inc may hold.
size_t outcome_capacity(const Program *program);

mdfa_memo *memo_make(Arena *arena, const Program *program);

#endif
