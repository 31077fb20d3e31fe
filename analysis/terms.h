// Regular expressions as shared terms, simplified as they are built. Equal terms have equal ids,
// and NONE is the empty language.
#ifndef ANALYSIS_TERMS_H
#define ANALYSIS_TERMS_H

#include "base/ranges.h"

typedef enum { TERM_SET, TERM_SEQUENCE, TERM_CHOICE, TERM_STAR } TermKind;

// The sequence of nothing.
enum { EMPTY_TERM };

typedef struct {
    uint64_t size; // about its length when printed
    bool nullable;
} TermFacts;

typedef struct {
    Arena *arena;
    Interner sets;
    Interner keys; // a term's kind, and then its parts or the id of its set
    VECTOR(TermFacts) facts;
} Terms;

Terms terms_make(Arena *arena);

uint32_t term_set(Terms *terms, Ranges characters);
uint32_t term_then(Terms *terms, uint32_t first, uint32_t second);
uint32_t term_or(Terms *terms, uint32_t left, uint32_t right);
uint32_t term_star(Terms *terms, uint32_t body);

static inline TermKind term_kind(const Terms *terms, uint32_t term) {
    return interned_ids(&terms->keys, term).items[0];
}

// Valid until the next new term.
static inline Ids term_parts(const Terms *terms, uint32_t term) {
    const Ids key = interned_ids(&terms->keys, term);
    return (Ids){key.items + 1, key.count - 1};
}

// Of a TERM_SET.
static inline Ranges term_characters(const Terms *terms, uint32_t term) {
    return interned_ranges(&terms->sets, term_parts(terms, term).items[0]);
}

// The parts of a term of that kind; for any other, the term alone.
static inline Ids term_as(const Terms *terms, TermKind kind, const uint32_t *term) {
    return term_kind(terms, *term) == kind ? term_parts(terms, *term) : (Ids){term, 1};
}

static inline uint64_t term_size(const Terms *terms, uint32_t term) {
    return term != NONE ? terms->facts.items[term].size : 0;
}

typedef struct {
    bool textbook; // only | and *, which the default syntax reads too
    bool bytes;
} Notation;

void term_print(Text *output, const Terms *terms, uint32_t term, Notation notation);

#endif
