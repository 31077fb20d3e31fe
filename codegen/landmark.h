// Landmarks: stretches that every match must contain, so that a search can look for them first.
#ifndef CODEGEN_LANDMARK_H
#define CODEGEN_LANDMARK_H

#include "codegen/byte_set.h"
#include "nfa/nfa.h"

enum { MAX_LANDMARK_LENGTH = 16 };

typedef struct {
    Ids states; // of the NFA, where the stretch begins
    uint32_t length;
    ByteSet bytes[MAX_LANDMARK_LENGTH]; // what may stand at each offset
    ByteSet approach;                   // the bytes that a match may have before the stretch
    uint32_t max_approach;              // how many at most, or UNBOUNDED
} Landmark;

typedef VECTOR(Landmark) Landmarks;

// The NFA is over bytes. A pattern that matches the empty string has none.
Landmarks landmarks_of(Arena *arena, const Nfa *nfa);

#endif
