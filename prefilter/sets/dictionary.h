// The tables of runtime/sets/dictionary.inc, which find the atoms of all rules in one pass.
#ifndef PREFILTER_SETS_DICTIONARY_H
#define PREFILTER_SETS_DICTIONARY_H

#include "prefilter/sets/atoms.h"
#include "runtime/sets.h"

typedef struct {
    Atom atom;
    uint32_t rule;
    uint32_t span; // how many bytes before the end of its key the filter looks at
} RuleAtom;

typedef struct {
    Ids filter;
    Ids buckets;
    Ids slots;
    Ids entries;
    Ids atoms;
    Ids nibbles;
    Ids pairs;
    mdfa_dictionary tables;
} Dictionary;

Dictionary dictionary_make(Arena *arena, const RuleAtom *atoms, uint32_t count);

#endif
