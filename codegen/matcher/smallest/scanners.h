// `scan` and `push` in the smallest style.
#ifndef CODEGEN_MATCHER_SMALLEST_SCANNERS_H
#define CODEGEN_MATCHER_SMALLEST_SCANNERS_H

#include "codegen/matcher/job/job.h"

// Each returns false, and has then defined nothing, if this style cannot do it.
bool define_small_scan(Job *job);
bool define_small_push(Job *job);

#endif
