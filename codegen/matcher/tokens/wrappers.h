// What stands around the function for one token, in every style: actions, positions and seeking.
#ifndef CODEGEN_MATCHER_TOKENS_WRAPPERS_H
#define CODEGEN_MATCHER_TOKENS_WRAPPERS_H

#include "codegen/matcher/job/job.h"

// These bind LINKAGE and NEXT for that function. Unless `inner` is NULL, the scanner is
// <inner>_scan, and the caller defines the job's own over that.
void begin_scan(Job *job, const char *inner);
void begin_push(Job *job);

// `own` has its bindings, which size the scanner. With --api seek, <seeker>_seek is defined.
void end_scan(Job *job, const char *seeker, const Bindings *own);
void end_push(Job *job, const Bindings *own);

#endif
