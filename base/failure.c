#include "base/failure.h"

#include <stdarg.h>
#include <stdio.h>

#define FORMAT_MESSAGE(diagnostic, format)                                                \
    do {                                                                                  \
        va_list arguments;                                                                \
        va_start(arguments, format);                                                      \
        vsnprintf((diagnostic)->message, sizeof(diagnostic)->message, format, arguments); \
        va_end(arguments);                                                                \
    } while (0)

bool attempt(Arena *arena, void (*work)(Arena *arena, void *data), void *data) {
    Context *const context = arena_context(arena);
    jmp_buf *const outer = context->handler;
    jmp_buf handler;
    context->handler = &handler;
    if (setjmp(handler) != 0) {
        context->handler = outer;
        return false;
    }
    work(arena, data);
    context->handler = outer;
    return true;
}

uint64_t construction_steps(const Arena *arena) {
    // The work that --max-states allows for each state. More lets wide subsets finish, and makes a
    // refusal slower.
    enum { STEPS_PER_STATE = 300 };
    return (uint64_t)STEPS_PER_STATE *
           MAX(arena_context(arena)->limits.max_states, DEFAULT_MAX_STATES);
}

static uint64_t steps_left(const Arena *arena) {
    // A search builds several DFAs, so a whole job may do the work of this many.
    enum { CONSTRUCTIONS_PER_JOB = 3 };
    const Context *context = arena_context(arena);
    const uint64_t all = CONSTRUCTIONS_PER_JOB * construction_steps(arena);
    return all - MIN(all, context->steps_spent + context->steps_withheld);
}

void spend_steps(Arena *arena, uint64_t steps) {
    if (steps > steps_left(arena)) {
        fail(arena, PROBLEM_BUDGET,
             "this takes more work than the budget allows (--max-states raises that)");
    }
    arena_context(arena)->steps_spent += steps;
}

bool attempt_within_budget(Arena *arena, void (*work)(Arena *arena, void *data), void *data) {
    return attempt_within_steps(arena, UINT64_MAX, work, data);
}

bool attempt_within_steps(Arena *arena, uint64_t steps, void (*work)(Arena *arena, void *data),
                          void *data) {
    const uint64_t withheld = steps_left(arena) - MIN(steps, steps_left(arena) / 2);
    arena_context(arena)->steps_withheld += withheld;
    const bool done = attempt(arena, work, data);
    arena_context(arena)->steps_withheld -= withheld;
    if (!done && arena_context(arena)->failure.problem != PROBLEM_BUDGET) {
        fail_again(arena);
    }
    return done;
}

bool attempt_on_the_side(Arena *arena, uint64_t steps, void (*work)(Arena *arena, void *data),
                         void *data) {
    const uint64_t spent = arena_context(arena)->steps_spent;
    const bool done = attempt_within_steps(arena, steps, work, data);
    arena_context(arena)->steps_spent = spent;
    return done;
}

void fail_again(Arena *arena) {
    context_unwind(arena_context(arena));
}

void fail(Arena *arena, Problem problem, const char *format, ...) {
    Diagnostic *failure = &arena_context(arena)->failure;
    *failure = (Diagnostic){.problem = problem};
    FORMAT_MESSAGE(failure, format);
    fail_again(arena);
}

static _Noreturn void fail_pointing(Arena *arena, Problem problem, const Source *source,
                                    Span span) {
    Diagnostic *failure = &arena_context(arena)->failure;
    failure->problem = problem;
    diagnostic_point(failure, source, span);
    fail_again(arena);
}

void fail_at(Arena *arena, const Source *source, Span span, const char *format, ...) {
    FORMAT_MESSAGE(&arena_context(arena)->failure, format);
    fail_pointing(arena, PROBLEM_INPUT, source, span);
}

void fail_budget_at(Arena *arena, const Source *source, Span span, const char *format, ...) {
    FORMAT_MESSAGE(&arena_context(arena)->failure, format);
    fail_pointing(arena, PROBLEM_BUDGET, source, span);
}

void fail_state_budget(Arena *arena, uint32_t limit) {
    fail(arena, PROBLEM_BUDGET, "the DFA has more than %u states (--max-states raises that)",
         limit);
}

void warn_at(Arena *arena, const Source *source, Span span, const char *format, ...) {
    const Context *context = arena_context(arena);
    if (context->on_warning) {
        Diagnostic warning = {.problem = PROBLEM_INPUT};
        FORMAT_MESSAGE(&warning, format);
        diagnostic_point(&warning, source, span);
        context->on_warning(context->listener, &warning);
    }
}

void note(Arena *arena, const char *format, ...) {
    const Context *context = arena_context(arena);
    if (context->on_warning) {
        Diagnostic remark = {.problem = PROBLEM_NONE};
        FORMAT_MESSAGE(&remark, format);
        context->on_warning(context->listener, &remark);
    }
}

void borrow_memory(Arena *arena, size_t size) {
    Context *context = arena_context(arena);
    if (size > context->limits.max_memory - MIN(context->memory_used, context->limits.max_memory)) {
        fail_memory_budget(context);
    }
    context->memory_used += size;
}

void return_memory(Arena *arena, size_t size) {
    arena_context(arena)->memory_used -= size;
}
