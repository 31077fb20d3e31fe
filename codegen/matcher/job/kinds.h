// Several rules with one name are one kind of token. Inside a matcher each keeps its own number,
// and the public functions give the kind.
#ifndef CODEGEN_MATCHER_JOB_KINDS_H
#define CODEGEN_MATCHER_JOB_KINDS_H

#include "codegen/matcher/job/job.h"

// Binds OWN, the prefix of the functions that give a rule's own number, and INT_OWN and SIZE_OWN,
// which begin their definitions. Without such rules these are the public functions.
void begin_kinds(Job *job);

// Otherwise this defines the public ones.
void end_kinds(Job *job);

#endif
