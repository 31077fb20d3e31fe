// What the timing loops call. Each entrant is a file of its own, so that none is inlined.
#ifndef BENCH_LOOPS_CONTRACT_H
#define BENCH_LOOPS_CONTRACT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Defined by a loop, the first if it needs one. Two NULs follow the text. `work` is timed, and
// returns a digest of its results.
void prepare(char *text, size_t size);
uint64_t work(const char *text, size_t size);

// Defined by measure.c.
char *read_whole(const char *path, size_t *size);

// The file "pattern". Its lines are alternatives, and a leading (?u) asks for Unicode's classes.
typedef struct {
    char *text;
    int is_utf8;
    int has_unicode_classes;
} Pattern;

Pattern read_pattern(char between_lines);

// The same file as a rule a line, over bytes.
const char **read_rules(size_t *count);
enum { MAX_RULES = 1 << 14 };

// The files "model", as rebar names them, and "groups", their count with group 0.
int model_is(const char *name);
size_t group_count(void);
enum { MAX_SPANS = 1024 };

// Ends each line with a NUL, for the entrants that need a sentinel.
typedef struct {
    uint32_t *lengths;
    size_t count;
} Lines;

Lines cut_lines(char *text, size_t size);

// Calls `visit` on each line, less its line end, and sums the results.
uint64_t sum_over_lines(const char *text, size_t size,
                        uint64_t (*visit)(const char *line, size_t size));

enum { PIECE_SIZE = 4096 };

// Defined by an entrant.
int re_match(const char *text, size_t len);
int re_search(const char *text, size_t len, size_t from, size_t *start, size_t *end);
int re_captures(const char *text, size_t len, size_t from, size_t *spans);
int re_match_captures(const char *text, size_t len, size_t *spans);
void re_finder_init(void *finder);
int re_find(void *finder, const char *text, size_t len, int last, size_t *start, size_t *end);
size_t re_finder_release(void *finder);
size_t re_replace(const char *text, size_t len, const char *with, char *out, size_t room);
size_t re_set(const char *text, size_t len, int *rules);
int re_first_captures(const char *text, size_t len, size_t *spans);
void re_scanner_init(void *scanner, const char *text, size_t len);
int re_scan(void *scanner, size_t *start, size_t *end);
void re_push_init(void *scanner);
int re_push_next(void *scanner, const char *text, size_t len, int last, size_t *size);
size_t re_each(const char *text, size_t len); // a digest of every rule's prefix

#ifdef __cplusplus
}
#endif

#endif
