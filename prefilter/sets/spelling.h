// The strings that can be read from states of an NFA, and how often a text is expected to hold
// them.
#ifndef PREFILTER_SETS_SPELLING_H
#define PREFILTER_SETS_SPELLING_H

#include "nfa/closure.h"
#include "prefilter/sets/atom.h"

// A string goes on through a class of at most this many bytes: each is one more string to look for.
enum { MAX_BRANCHES = 12 };

// Prices are shares of the places in a text. Each string costs the first just by being in the
// tables, and one too short to look for costs the second.
#define STRING_COST 5e-7
#define UNCUTTABLE 1e3

// How many rules of a set mention each run of four bytes. What many do is common in their texts.
typedef struct {
    uint16_t *counts; // by hash
    uint32_t rule_count;
    double byte_shares[BYTE_COUNT];
} Mentions;

Mentions mentions_make(Arena *arena);
void mentions_add(Mentions *mentions, Slice pattern);

typedef struct {
    uint32_t parent; // or NONE for the empty string
    uint32_t length;
    uint8_t byte;
    uint8_t cases;
    double share;
    uint32_t first_state; // in `states`
    uint32_t state_count;
} Prefix;

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    const Mentions *mentions;
    ByteSet *labels;
    Closure closure;
    VECTOR(Prefix) prefixes;
    IdVector states;
    IdVector finished; // prefixes
    bool all_accept;
} Speller;

Speller speller_make(Arena *arena, const Nfa *nfa, const Mentions *mentions);

// Finds the strings from these states, breadth first. If `whole`, only a match or a limit ends one.
void spell(Speller *self, Ids states, bool whole);

// These two are for the strings found last. The second returns the length of the longest.
double price_of_strings(const Speller *self);
uint32_t keep_strings(Arena *arena, const Speller *self, Atoms *atoms);

#endif
