// The public functions of one matcher.
#ifndef CODEGEN_MATCHER_FUNCTIONS_H
#define CODEGEN_MATCHER_FUNCTIONS_H

#include "codegen/matcher/job/job.h"

// Adds them to the generator, which the finished job then holds. `nfa` is over bytes.
Job job_with_functions(Generator generator, const Nfa *nfa, const MatcherOptions *options);

#endif
