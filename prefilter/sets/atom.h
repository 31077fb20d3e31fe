// Atoms: a few strings, one of which every match of a rule contains (the word is RE2's).
#ifndef PREFILTER_SETS_ATOM_H
#define PREFILTER_SETS_ATOM_H

#include "base/byte_set.h"
#include "base/vector.h"

// In bytes. A shorter atom would wake its rule everywhere; a key fills one word; a size, one byte.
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

#endif
