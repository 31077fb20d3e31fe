// The program that --main adds.
#ifndef CODEGEN_MATCHER_MAIN_H
#define CODEGEN_MATCHER_MAIN_H

#include "codegen/matcher/job/job.h"

// It changes the job's bindings, so the header's are to be copied first.
void define_main(Job *job);

#endif
