#include "base/context.h"

#include <stdio.h>

void context_unwind(Context *context) {
    longjmp(*context->handler, 1);
}

void fail_memory_budget(Context *context) {
    const size_t limit = context->limits.max_memory;
    const bool whole = limit % ((size_t)1 << 20) == 0;
    context->failure = (Diagnostic){.problem = PROBLEM_BUDGET};
    snprintf(context->failure.message, sizeof context->failure.message,
             "this needs more than %zu %s of memory (--max-memory raises that)",
             whole ? limit >> 20 : limit, whole ? "MiB" : "bytes");
    context_unwind(context);
}

void fail_out_of_memory(Context *context) {
    context->failure =
        (Diagnostic){.problem = PROBLEM_SYSTEM, .message = "the system is out of memory"};
    context_unwind(context);
}
