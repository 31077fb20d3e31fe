// What the edges of a tagged DFA do, as C statements on one line.
#ifndef CODEGEN_TAGGED_REGISTER_OPERATIONS_H
#define CODEGEN_TAGGED_REGISTER_OPERATIONS_H

#include "pipeline/tagged_plan.h"

// The edge is taken `offset` bytes after `p`.
void print_operations(Text *body, const TaggedPlan *plan, uint32_t id, int offset);
void print_report(Text *body, const TaggedPlan *plan, uint32_t id, int offset);

#endif
