// The generated scanner.
#ifndef CODEGEN_MATCHER_TOKENS_SCAN_H
#define CODEGEN_MATCHER_TOKENS_SCAN_H

#include "codegen/matcher/job/job.h"

void define_scan(Job *job);

void define_push(Job *job);

#endif
