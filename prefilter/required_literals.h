// Required literals: stretches that every match must contain, so that a search can look for them
// first.
#ifndef PREFILTER_REQUIRED_LITERALS_H
#define PREFILTER_REQUIRED_LITERALS_H

#include "base/byte_set.h"
#include "nfa/nfa.h"

// Bytes from a literal's place on, and before it. More offer rarer bytes to choose from, and take
// longer to plan.
enum { MAX_LITERAL_LENGTH = 16, MAX_BEHIND = 8 };

typedef struct {
    Ids states; // of the NFA, where the stretch begins
    uint32_t length;
    uint32_t behind;                                // how many of the offsets lie before the match
    ByteSet bytes[MAX_BEHIND + MAX_LITERAL_LENGTH]; // what may stand at each offset
    ByteSet approach;      // the bytes that a match may have before the stretch
    ByteSet loops;         // those of them that it may have any number of
    uint32_t max_approach; // how many others at most
} RequiredLiteral;

typedef VECTOR(RequiredLiteral) RequiredLiterals;

// The NFA is over bytes. The first is the one at the start of a match; if the pattern matches the
// empty string, that is empty, and the only one.
RequiredLiterals required_literals_of(Arena *arena, const Nfa *nfa);

// A way to find the next place where a required literal may stand. Both figures are for each byte
// of text.
typedef struct {
    double cycles;
    double passing; // the share of places that it stops at
} Estimate;

// A search that stops at a smaller share than this spends its time between the stops.
#define SELDOM 0.01

// In cycles, with the cost of backing up from each stop and starting the DFA there.
double required_literal_cost(const RequiredLiteral *literal, Estimate estimate);

// The share that passes a further test, among the places that passed those before it. Neighbouring
// bytes are far from independent, so a rare one tells less than its frequency suggests.
double dependent_share(double share);

#endif
