// The program that batch.c compiles around generated matchers, as C99 or C++. It reads the texts
// and writes every answer as a 32-bit number.
//
// Each text is tried flush against an inaccessible page after it and against one before it, so a
// read outside it crashes, and then at a further alignment. All three must give the same answers.
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE // NOLINT: the name is libc's
#endif
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { GUARD = 1 << 16, ROOM = 1 << 22, MAX_INPUT = 1 << 26 };

static uint32_t answers[2 * ROOM + 16];
static size_t answer_count;

// Under qemu this program and the tests may differ in the order of bytes.
static uint32_t in_other_order(uint32_t value) {
#ifdef SWAP_BYTES
    return __builtin_bswap32(value);
#else
    return value;
#endif
}

static void answer(size_t value) {
    answers[answer_count++] = in_other_order((uint32_t)value);
}

typedef struct {
    size_t texts_offset;
    size_t text_count;
    int (*match)(const char *, size_t);
    ptrdiff_t (*prefix)(const char *, size_t);
    int (*search)(const char *, size_t, size_t, size_t *, size_t *);
    int (*stream)(const char *, size_t, size_t);
    void (*scan)(const char *, size_t);
    void (*captures)(const char *, size_t);
    void (*push)(const char *, size_t, size_t);
    void (*find)(const char *, size_t, size_t);
} Matcher;

#define ANSWER_SPANS(spans)                                        \
    for (size_t i = 0; i < sizeof(spans) / sizeof *(spans); i++) { \
        answer((spans)[i]);                                        \
    }

#define ADAPT_CAPTURES(name)                                            \
    static void name##_captures_all(const char *text, size_t size) {    \
        size_t spans[2 * name##_GROUPS];                                \
        for (size_t from = 0; name##_captures(text, size, from, spans); \
             from = spans[1] + (spans[0] == spans[1])) {                \
            ANSWER_SPANS(spans)                                         \
        }                                                               \
        if (name##_match_captures(text, size, spans)) {                 \
            ANSWER_SPANS(spans)                                         \
        }                                                               \
    }

#define ADAPT_SCAN_CAPTURES(name)                                              \
    static void name##_scan_all(const char *text, size_t size) {               \
        name##_scanner scanner;                                                \
        size_t spans[2 * name##_GROUPS];                                       \
        name##_scanner_init(&scanner, text, size);                             \
        for (int rule; (rule = name##_scan_captures(&scanner, spans)) != 0;) { \
            answer((size_t)rule);                                              \
            answer(spans[1]);                                                  \
            ANSWER_SPANS(spans)                                                \
        }                                                                      \
    }

#define ADAPT_STREAM(name)                                                                     \
    static int name##_stream_all(const char *text, size_t size, size_t piece) {                \
        name##_stream stream;                                                                  \
        name##_stream_init(&stream);                                                           \
        int alive = name##_stream_feed(&stream, NULL, 0);                                      \
        for (size_t at = 0; at < size; at += piece) {                                          \
            alive &=                                                                           \
                name##_stream_feed(&stream, text + at, size - at < piece ? size - at : piece); \
        }                                                                                      \
        return name##_stream_accepts(&stream) ? 2 - alive : 0;                                 \
    }

#define ADAPT_SCAN(name)                                          \
    static void name##_scan_all(const char *text, size_t size) {  \
        name##_scanner scanner;                                   \
        size_t start = 0;                                         \
        size_t end = 0;                                           \
        name##_scanner_init(&scanner, text, size);                \
        for (size_t at = 0;; at = end) {                          \
            const int rule = name##_scan(&scanner, &start, &end); \
            if (rule == 0) {                                      \
                return;                                           \
            }                                                     \
            answer(start == at ? (size_t)rule : 0);               \
            answer(end);                                          \
        }                                                         \
    }

#define ADAPT_PUSH(name)                                                                \
    static void name##_push_all(const char *text, size_t size, size_t piece) {          \
        name##_push push;                                                               \
        name##_push_init(&push);                                                        \
        for (size_t at = 0, given = 0, length = 0; at < size; at += length) {           \
            const int rule =                                                            \
                name##_push_next(&push, text + at, given - at, given == size, &length); \
            if (rule == -2) {                                                           \
                given += size - given < piece ? size - given : piece;                   \
            } else {                                                                    \
                answer((size_t)rule);                                                   \
                answer(at + length);                                                    \
            }                                                                           \
        }                                                                               \
    }

// Each call gets a copy of just what it may read, so the sanitizers see any read of what was
// released.
#define ADAPT_FIND_BY(name, slots, call)                                                  \
    static void name##_find_all(const char *text, size_t size, size_t piece) {            \
        static name##_finder finder;                                                      \
        size_t spans[slots];                                                              \
        size_t offset = 0;                                                                \
        size_t given = piece < size ? piece : size;                                       \
        char *copy = NULL;                                                                \
        const char *window = text;                                                        \
        name##_finder_init(&finder);                                                      \
        for (int rule;                                                                    \
             (rule = call(name, &finder, window, given - offset, given == size)) != 0;) { \
            for (size_t i = 0; rule > 0 && i < (slots); i++) {                            \
                answer(spans[i] != (size_t)-1 ? offset + spans[i] : spans[i]);            \
            }                                                                             \
            if (rule > 0) {                                                               \
                answer((size_t)rule);                                                     \
                continue;                                                                 \
            }                                                                             \
            offset += name##_finder_release(&finder);                                     \
            given += size - given < piece ? size - given : piece;                         \
            window = moved(&copy, text + offset, given - offset);                         \
        }                                                                                 \
        free(copy);                                                                       \
    }

#define FIND_SPAN(name, ...) name##_find(__VA_ARGS__, &spans[0], &spans[1])
#define FIND_GROUPS(name, ...) name##_find_captures(__VA_ARGS__, spans)
#define ADAPT_FIND(name) ADAPT_FIND_BY(name, 2, FIND_SPAN)
#define ADAPT_FIND_CAPTURES(name) ADAPT_FIND_BY(name, (size_t)2 * name##_GROUPS, FIND_GROUPS)

// A long text stays where it is, or a byte at a time would be quadratic.
__attribute__((unused)) static const char *moved(char **copy, const char *text, size_t size) {
    free(*copy);
    *copy = size > 0 && size < 256 ? (char *)malloc(size) : NULL;
    return *copy ? (const char *)memcpy(*copy, text, size) : text;
}

#ifdef WITH_MATCHERS
#include "matchers.inc"
#else
static Matcher matchers[1];
#endif

// `piece` is how much of the text a stream gets at a time.
static void ask(const Matcher *matcher, const char *text, size_t size, size_t piece) {
    size_t start = 0;
    size_t end = 0;
    if (matcher->match) {
        answer((size_t)matcher->match(text, size));
    }
    if (matcher->prefix) {
        answer((size_t)matcher->prefix(text, size));
    }
    for (size_t from = 0; matcher->search && matcher->search(text, size, from, &start, &end);
         from = end + (start == end)) {
        answer(start);
        answer(end);
    }
    if (matcher->stream) {
        answer((size_t)matcher->stream(text, size, piece));
    }
    if (matcher->scan) {
        matcher->scan(text, size);
    }
    if (matcher->captures) {
        matcher->captures(text, size);
    }
    if (matcher->push) {
        matcher->push(text, size, piece);
    }
    if (matcher->find) {
        matcher->find(text, size, piece);
    }
    answer((size_t)-1);
}

static void ask_everywhere(const Matcher *matcher, char *room, const char *text, size_t size) {
    static uint32_t first[sizeof answers / sizeof *answers];
    static size_t shift;
    const size_t places[] = {ROOM - size, 0, 1 + shift++ % 63};
    const size_t pieces[] = {size, 1, 1 + shift % 40};
    for (int i = 0; i < 3; i++) {
        answer_count = 0;
        memcpy(room + places[i], text, size);
        ask(matcher, size == 0 && i == 2 ? NULL : room + places[i], size, pieces[i]);
        if (i == 0) {
            memcpy(first, answers, answer_count * sizeof *answers);
        }
        if (memcmp(first, answers, answer_count * sizeof *answers) != 0) {
            fprintf(stderr, "matcher %d depends on where its text lies, or how it is cut\n",
                    (int)(matcher - matchers));
            exit(1);
        }
    }
    fwrite(answers, sizeof *answers, answer_count, stdout);
}

int main(void) {
    static char input[MAX_INPUT];
    char *pages =
        (char *)mmap(NULL, ROOM + 2 * GUARD, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + GUARD, ROOM, PROT_READ | PROT_WRITE) != 0 ||
        fread(input, 1, sizeof input, stdin) == sizeof input) {
        return 2;
    }
    for (size_t m = 0; m < sizeof matchers / sizeof *matchers; m++) {
        const char *next = input + matchers[m].texts_offset;
        for (size_t i = 0; i < matchers[m].text_count; i++) {
            uint32_t size = 0;
            memcpy(&size, next, sizeof size);
            size = in_other_order(size);
            ask_everywhere(&matchers[m], pages + GUARD, next + sizeof size, size);
            next += sizeof size + size;
        }
    }
    return 0;
}
