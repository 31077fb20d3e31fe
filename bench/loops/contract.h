// What the timing loops call. Each entrant is a file of its own, so that none is inlined.
#ifndef BENCH_LOOPS_CONTRACT_H
#define BENCH_LOOPS_CONTRACT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Defined by a loop. Two NULs follow the text. `work` is timed, and returns a digest of its
// results.
void prepare(char *text, size_t size);
uint64_t work(const char *text, size_t size);

// Defined by measure.c.
char *read_whole(const char *path, size_t *size);
int needs_unicode(const char *pattern);

// Defined by an entrant.
int re_match(const char *text, size_t len);
int re_search(const char *text, size_t len, size_t from, size_t *start, size_t *end);
void re_scanner_init(void *scanner, const char *text, size_t len);
int re_scan(void *scanner, size_t *start, size_t *end);

#ifdef __cplusplus
}
#endif

#endif
