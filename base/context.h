// The budgets and the failure of one job.
#ifndef BASE_CONTEXT_H
#define BASE_CONTEXT_H

#include "base/diagnostic.h"

#include <setjmp.h>

typedef struct {
    uint32_t max_states; // of one DFA
    size_t max_memory;   // of all arenas together, in bytes
} Limits;

#define DEFAULT_MAX_STATES 2000000U
#define DEFAULT_LIMITS ((Limits){DEFAULT_MAX_STATES, (size_t)1 << 30})

// What one job shares. There is no global state, so jobs may run on different threads.
typedef struct Context {
    Limits limits;
    void (*on_warning)(void *listener, const Diagnostic *warning); // may be NULL
    void (*on_progress)(void *listener, const char *work, uint64_t count,
                        const char *unit); // likewise
    void *listener;

    Diagnostic failure; // the latest
    size_t memory_used;
    uint64_t steps_spent;
    uint64_t steps_withheld; // from the current trial, for what follows if it fails
    jmp_buf *handler;
} Context;

// Unwinds to the nearest attempt() of base/failure.h, with the latest failure.
_Noreturn void context_unwind(Context *context);

_Noreturn void fail_memory_budget(Context *context);
_Noreturn void fail_out_of_memory(Context *context);

#endif
