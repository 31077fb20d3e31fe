// Writing a matcher as C.
#ifndef CODEGEN_MATCHER_MATCHER_H
#define CODEGEN_MATCHER_MATCHER_H

#include "codegen/matcher/job/options.h"
#include "pipeline/input.h"
#include "pipeline/pipeline.h"

// The title holds no folder, so that the output does not depend on where the input lies.
MatcherOptions matcher_defaults(const Input *input);

// The least that the input must be read for.
Purpose matcher_purpose(const MatcherOptions *options);

// `nfa` is over bytes.
Matcher matcher_generate(Arena *arena, const Nfa *nfa, const MatcherOptions *options);

#endif
