// The shortest strings that lead to each state.
#ifndef DFA_PATHS_H
#define DFA_PATHS_H

#include "dfa/dfa.h"

typedef struct {
    uint32_t parent; // the state before the last symbol, or NONE
    uint32_t symbol; // the last one, or NONE for the empty string
    uint32_t start;  // where the path begins, as an index into the DFA's starts; NONE if nowhere
} PathStep;

typedef struct {
    PathStep *steps; // by state
    IdVector order;  // the states that have a path, shortest first
} Paths;

typedef struct {
    bool non_empty; // leave out the empty string
    bool readable;  // of the symbols of a class prefer a letter, or one that prints, to the least
} PathOptions;

// Among the shortest, a path is the first in the order of starts and then of symbols.
Paths shortest_paths(Arena *arena, const Dfa *dfa, PathOptions options);

// The symbols of the path to a state.
IdVector path_symbols(Arena *arena, const Paths *paths, uint32_t state);

// The same as text.
Slice path_text(Arena *arena, const Alphabet *alphabet, const Paths *paths, uint32_t state);

// For each class, the symbol that stands for it.
const uint32_t *class_representatives(Arena *arena, const Dfa *dfa, bool readable);

#endif
