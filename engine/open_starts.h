// Where a search in the first part of a text may depend on the rest.
//
// A start is open if some thread from it is still alive at the end. Reading backward from there,
// in all states at once, finds those starts; and it usually dies within a line.
#ifndef ENGINE_OPEN_STARTS_H
#define ENGINE_OPEN_STARTS_H

#include "nfa/nfa.h"
#include "runtime/runtime.h"

typedef struct OpenStarts OpenStarts;

// `decoder` gives the NFA's symbols, and is NULL if those are bytes.
OpenStarts *open_starts_make(Arena *arena, const Nfa *nfa, const mdfa_decoder *decoder);

// Finds those from `floor` on. It takes every assertion to hold, and so may find too many.
void open_starts_find(OpenStarts *self, Slice text, size_t floor);

// The first from there on. The end of the text is always one.
size_t open_starts_next(const OpenStarts *self, size_t from);

#endif
