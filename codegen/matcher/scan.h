// The generated scanner.
#ifndef CODEGEN_MATCHER_SCAN_H
#define CODEGEN_MATCHER_SCAN_H

#include "codegen/matcher/job.h"

void define_scan(Job *job);

void define_push(Job *job);

#endif
