// Each part has a guard of its own, so that any number of flex scanners can be compiled as one.
#ifndef MDFA_BASICS
#define MDFA_BASICS

#if GEN_PLAIN
#define MDFA_INLINE static
#else
#if defined(__GNUC__)
#define MDFA_INLINE static __inline__ __attribute__((unused))
#define MDFA_ALWAYS_INLINE MDFA_INLINE __attribute__((always_inline))
#define MDFA_OUTLINE static __attribute__((noinline, unused))
#define MDFA_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#if defined(__cplusplus) || __STDC_VERSION__ >= 199901L
#define MDFA_INLINE static inline
#else
#define MDFA_INLINE static
#endif
#define MDFA_ALWAYS_INLINE MDFA_INLINE
#define MDFA_OUTLINE static
#define MDFA_UNLIKELY(condition) (condition)
#endif
#endif

typedef const unsigned char *mdfa_cursor;

/* The last match that a loop passed, and how far the loop read. The rule is 0 if there was none. */
typedef struct {
    int rule;
    mdfa_cursor end;
    mdfa_cursor reached;
} mdfa_match;

MDFA_INLINE mdfa_match mdfa_matched(int rule, mdfa_cursor end) {
    mdfa_match match;
    match.rule = rule;
    match.end = match.reached = end;
    return match;
}

MDFA_INLINE mdfa_match mdfa_stopped(mdfa_match last, mdfa_cursor reached) {
    last.reached = reached;
    return last;
}

/* An empty text may be a null pointer, to which nothing may be added. */
MDFA_INLINE mdfa_cursor mdfa_at(const char *text, size_t offset) {
    return offset > 0 ? (mdfa_cursor)text + offset : (mdfa_cursor)text;
}
#endif

#if GEN_SIDES
#ifndef MDFA_SIDES
#define MDFA_SIDES 5

/* What ^, $ and \b see on one side of a position. */
enum { MDFA_EDGE, MDFA_NEWLINE, MDFA_WORD, MDFA_OTHER, MDFA_CONTINUATION };

MDFA_INLINE unsigned mdfa_side(unsigned c) {
    if ((c | 0x20) - 'a' < 26 || c - '0' < 10 || c == '_') {
        return MDFA_WORD;
    }
    if (c == '\n') {
        return MDFA_NEWLINE;
    }
    return (c & 0xC0) == 0x80 ? MDFA_CONTINUATION : MDFA_OTHER;
}

MDFA_INLINE unsigned mdfa_side_before(mdfa_cursor text, mdfa_cursor p) {
    return p == text ? (unsigned)MDFA_EDGE : mdfa_side(p[-1]);
}

MDFA_INLINE unsigned mdfa_side_after(mdfa_cursor p, mdfa_cursor end) {
    return p == end ? (unsigned)MDFA_EDGE : mdfa_side(*p);
}
#endif
#endif

#if GEN_CHARACTERS
#ifndef MDFA_CHARACTERS
#define MDFA_CHARACTERS

/* The size of the UTF-8 character at p, or 1 if there is no valid one. */
MDFA_INLINE size_t mdfa_character_size(mdfa_cursor p, mdfa_cursor end) {
    const size_t size = 2U + (*p >= 0xE0) + (*p >= 0xF0);
    if (*p < 0xC2 || *p > 0xF4 || (size_t)(end - p) < size) {
        return 1;
    }
    if ((*p == 0xE0 && p[1] < 0xA0) || (*p == 0xED && p[1] > 0x9F) || (*p == 0xF0 && p[1] < 0x90) ||
        (*p == 0xF4 && p[1] > 0x8F)) {
        return 1;
    }
    for (size_t i = 1; i < size; i++) {
        if ((p[i] & 0xC0) != 0x80) {
            return 1;
        }
    }
    return size;
}

/* The length without a character whose end is still to come. */
MDFA_INLINE size_t mdfa_whole_characters(mdfa_cursor text, size_t len) {
    for (size_t back = 1; back <= 3 && back <= len && text[len - back] >= 0x80; back++) {
        const unsigned lead = text[len - back];
        if (lead >= 0xC0) {
            return back < 2U + (lead >= 0xE0) + (lead >= 0xF0) ? len - back : len;
        }
    }
    return len;
}
#endif
#endif
