#include "frontend/feed.h"

#include <string.h>

// Scanners often restart soon, so they get little at a time; more as a token grows.
enum { READ_SIZE = 256 };

void feed_from(Feed *feed, Span span) {
    feed->unread = span;
    feed->token = (Span){span.start, span.start};
}

size_t feed_read(Feed *feed, char *buffer, size_t capacity) {
    const Slice unread = source_slice(feed->source, feed->unread);
    const size_t pending = feed->unread.start - feed->token.end;
    const size_t size = MIN(MIN(unread.size, capacity), READ_SIZE + pending);
    memcpy(buffer, unread.data, size);
    feed->unread.start += (uint32_t)size;
    return size;
}
