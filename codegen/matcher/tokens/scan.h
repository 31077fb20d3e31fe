// The generated scanner.
#ifndef CODEGEN_MATCHER_TOKENS_SCAN_H
#define CODEGEN_MATCHER_TOKENS_SCAN_H

#include "codegen/matcher/job/job.h"

void define_scan(Job *job);

void define_push(Job *job);

// What stands around the function for one token, which they bind LINKAGE and NEXT for.
void begin_scan(Job *job);
void end_scan(Job *job);
void begin_push(Job *job);
void end_push(Job *job);

#endif
