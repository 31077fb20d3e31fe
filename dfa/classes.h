// The symbols, and the sides, that an NFA cannot tell apart.
#ifndef DFA_CLASSES_H
#define DFA_CLASSES_H

#include "nfa/nfa.h"

typedef struct {
    uint32_t count;
    const uint32_t *class_of; // by symbol
    Buckets of_set;           // by set of the NFA: the classes that make it up, ascending
    const Side *sides;        // by class: the side of its least symbol

    // For each side, the least one that no assertion tells from it, before or after a position.
    Side alike_before[SIDE_COUNT];
    Side alike_after[SIDE_COUNT];
    bool has_assertions;
    bool has_empty_moves;
} Classes;

Classes classes_of_nfa(Arena *arena, const Nfa *nfa);

// The inverse of a `class_of`.
RangeVector *symbols_by_class(Arena *arena, const uint32_t *class_of, uint32_t symbol_count,
                              uint32_t class_count);

// The classes that an edge reads. An empty move reads one more, whose number is the count.
static inline Ids classes_of_label(const Classes *classes, uint32_t label) {
    return is_empty_move(label) ? (Ids){&classes->count, 1} : bucket(&classes->of_set, label);
}

#endif
