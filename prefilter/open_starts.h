// Where a search in the first part of a text may depend on the rest.
//
// A start is open if some thread from it is still undecided at the end. Reading backward from
// there, in all such states at once, finds those starts; and it usually dies within a word or a
// line.
#ifndef PREFILTER_OPEN_STARTS_H
#define PREFILTER_OPEN_STARTS_H

#include "nfa/classes.h"
#include "nfa/closure.h"
#include "tagged/dfa/tdfa.h"

// All that a search may read from a start. Assertions in it are taken to hold.
typedef struct {
    const Nfa *nfa;
    const bool *is_undecided;   // by state
    const uint8_t *start_sides; // likewise: a bit for each side after which a search starts there
} Extent;

Extent extent_of_nfa(Arena *arena, const Nfa *nfa);

// This one is exact, since a DFA has dropped the threads that a match is preferred to.
Extent extent_of_tdfa(Arena *arena, const Tdfa *tdfa, const Alphabet *alphabet);

// Of the matches of an NFA, until they first come to one of some states, which are sorted.
Extent extent_up_to(Arena *arena, const Nfa *nfa, Ids goals);

// Of a search that may read any bytes, or if `by_line` any but a newline.
Extent extent_of_anything(Arena *arena, const Alphabet *alphabet, bool by_line);

// The most symbols that it reads, or NONE.
uint32_t extent_length(Arena *arena, const Extent *extent);

// The backward DFA starts in this state, after the dead one. It holds every other, and so stands in
// for those that there is no room for.
enum { OPEN_ANYWHERE = 1 };

typedef struct {
    Arena *arena;
    Extent extent;
    Classes classes;
    Closure closure;
    uint32_t closed; // the state whose closure that is
    IdVector kernel;
    Interner kernels;
    uint32_t most_states;
    IdVector next;  // by state and class; NONE until it is known
    IdVector sides; // by state: those after which a start is open
} OpenStarts;

OpenStarts open_starts_make(Arena *arena, Extent extent, uint32_t most_states);

static inline uint32_t open_starts_next(const OpenStarts *self, uint32_t state, unsigned symbol) {
    return self->next.items[state * self->classes.count + self->classes.class_of[symbol]];
}

// Finds an entry of `next`.
uint32_t open_starts_follow(OpenStarts *self, uint32_t state, uint32_t class_id);

bool open_starts_are_full(const OpenStarts *self);

// Finds all of them.
void open_starts_complete(OpenStarts *self);

#endif
