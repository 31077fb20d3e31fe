// `scan` and `push` by a tagged DFA: for rules that look around, for groups, and over characters.
#ifndef CODEGEN_MATCHER_TOKENS_TAGGED_H
#define CODEGEN_MATCHER_TOKENS_TAGGED_H

#include "codegen/matcher/job/job.h"

void define_tagged_scan(Job *job, const TaggedPlan *plan);
void define_tagged_push(Job *job);

#endif
