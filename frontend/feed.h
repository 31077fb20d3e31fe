// Feeding a reentrant Flex scanner from any part of a source, and tracking its tokens' spans.
#ifndef FRONTEND_FEED_H
#define FRONTEND_FEED_H

#include "base/failure.h"
#include "base/slice.h"

typedef struct {
    const Source *source;
    Span token;  // the latest; the text from its end on is unscanned
    Span unread; // what the scanner has not yet buffered
} Feed;

// The scanner must then drop what it has buffered.
void feed_from(Feed *feed, Span span);
size_t feed_read(Feed *feed, char *buffer, size_t capacity);

static inline Slice feed_token(const Feed *feed) {
    return source_slice(feed->source, feed->token);
}

// A scanner's `yyextra` points to a structure with an `arena` and a `feed`. These macros make it
// read from the one, allocate from the other, and fail as the rest of the library does.
#define SCANNER_ARENA (yyget_extra(yyscanner)->arena)
#define SCANNER_TOKEN (yyextra->feed.token)
#define SCANNER_FAIL(message) fail(SCANNER_ARENA, PROBLEM_SYSTEM, "%s", message)
#define SCANNER_READ(buffer, capacity) ((int)feed_read(&yyextra->feed, buffer, (size_t)(capacity)))
#define SCANNER_ADVANCE() \
    (SCANNER_TOKEN = (Span){SCANNER_TOKEN.end, SCANNER_TOKEN.end + (uint32_t)yyleng})

// Gives back all but the first bytes of the token.
#define KEEP(size)                                        \
    do {                                                  \
        yyless(size);                                     \
        SCANNER_TOKEN.end = SCANNER_TOKEN.start + (size); \
    } while (0)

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
