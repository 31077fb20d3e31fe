// Makes a reentrant Flex scanner allocate from an arena and fail as the rest of the library does.
// Its `yyextra` must point to a structure with an `arena`.
#ifndef FRONTEND_SCANNER_SUPPORT_H
#define FRONTEND_SCANNER_SUPPORT_H

#include "base/failure.h"

#define SCANNER_ARENA (yyget_extra(yyscanner)->arena)

#define YY_FATAL_ERROR(message) fail(SCANNER_ARENA, PROBLEM_SYSTEM, "%s", message)

#define DEFINE_SCANNER_ALLOCATORS                                \
    void *yyalloc(size_t size, void *yyscanner) {                \
        return arena_allocate(SCANNER_ARENA, size, 1);           \
    }                                                            \
    void *yyrealloc(void *block, size_t size, void *yyscanner) { \
        return arena_resize(SCANNER_ARENA, block, size, 1);      \
    }                                                            \
    void yyfree(void *block, void *yyscanner) {                  \
        arena_release(SCANNER_ARENA, block);                     \
    }

#endif
