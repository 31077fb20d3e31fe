// The names that a matcher takes from its rules and groups.
#ifndef CODEGEN_MATCHER_JOB_NAMES_H
#define CODEGEN_MATCHER_JOB_NAMES_H

#include "codegen/matcher/job/job.h"

// Binds RULE_CONSTANTS and GROUP_CONSTANTS. Fails if two public names would be the same.
void bind_constants(Job *job);

// Binds the lists that a main() prints from.
void bind_name_lists(Job *job, bool as_set);

#endif
