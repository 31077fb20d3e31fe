// Atoms: a few strings, one of which every match of a rule contains (the word is RE2's).
#ifndef PREFILTER_SETS_ATOMS_H
#define PREFILTER_SETS_ATOMS_H

#include "base/byte_set.h"
#include "nfa/nfa.h"

enum { MIN_ATOM = 2, KEY_SIZE = 8, MAX_ATOM = 255 };

typedef struct {
    Slice bytes;
    Slice cases;      // 0x20 for each letter that may also be a capital, else 0
    uint32_t key_end; // where its rarest KEY_SIZE bytes end
    double share;     // of the places in a text where it is expected
} Atom;

typedef struct {
    VECTOR(Atom) list; // empty if the rule has none worth looking for
    bool is_exact;     // the rule matches wherever one stands
    uint32_t reach;    // the most bytes from the start of a match to the end of an atom, or NONE
    ByteSet approach;  // and which they may be
    double share;
} Atoms;

// How many rules of a set mention each run of four bytes. What many do is common in their texts.
typedef struct {
    uint16_t *counts; // by hash
    uint32_t rule_count;
    double byte_shares[BYTE_COUNT];
} Mentions;

Mentions mentions_make(Arena *arena);
void mentions_add(Mentions *mentions, Slice pattern);

// The NFA is over bytes, and may match more than its rule. The result lives in `arena`.
Atoms atoms_of(Arena *arena, const Nfa *nfa, const Mentions *mentions);

#endif
