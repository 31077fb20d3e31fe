// The copies that a bounded repeat is written out as.
//
// Once a repeat may end, a state of an earlier copy matches all that its twin in a later copy does:
// it only has more rounds left. So a subset needs no state that another one subsumes, and
// ([a-z]+ ?){1,1000} has a subset for each count, not for each pair of counts.
#ifndef NFA_COPIES_H
#define NFA_COPIES_H

#include "base/vector.h"

typedef struct {
    uint32_t original; // the twin in the first copy of each repeat around it
    uint32_t depth;    // how many of those repeats it has ranks for
    uint64_t ranks;    // its copy in each
} Lineage;

typedef VECTOR(Lineage) Lineages;

// `count` runs of `size` states, which lie `stride` apart.
typedef struct {
    uint32_t first;
    int64_t stride;
    uint32_t size;
    uint32_t count;
} Copies;

// Gives the states that have no lineage yet one of their own.
void lineages_extend(Arena *arena, Lineages *lineages, uint32_t state_count);

// Makes twins of the copies. Inner repeats come first.
void lineages_relate(Lineages *lineages, Copies copies);

// Goes through a list of states and remembers a few of each lineage.
typedef struct {
    const Lineage *lineages;
    uint32_t *latest; // by original: its last entry in `kept`, if that is of the same original
    IdVector kept;    // a state, and the entry before it of the same original
    Arena *arena;
} Sieve;

Sieve sieve_make(Arena *arena, const Lineage *lineages, uint32_t state_count);

static inline void sieve_begin(Sieve *sieve) {
    sieve->kept.count = 0;
}

// False only if an earlier state of the list subsumes this one.
bool sieve_keeps(Sieve *sieve, uint32_t state);

#endif
