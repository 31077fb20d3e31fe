// Assertions such as ^ and \b, all in one form.
//
// A position in a text has two sides: the symbol before it and the symbol after it. An assertion
// is the set of (before, after) pairs in which it holds, one bit a pair. So "both hold" is a
// bitwise and, and reading the text backwards swaps the two sides.
#ifndef FRONTEND_ASSERTION_H
#define FRONTEND_ASSERTION_H

#include "base/common.h"

typedef enum {
    SIDE_EDGE, // no symbol: the start or the end of the text
    SIDE_NEWLINE,
    SIDE_WORD,
    SIDE_OTHER,
    SIDE_CONTINUATION, // a byte that continues a UTF-8 character
    SIDE_COUNT
} Side;

// Sets of sides.
#define SIDE_BIT(side) (1U << (side))
#define ANY_SIDE (SIDE_BIT(SIDE_COUNT) - 1)
#define LINE_SIDES (SIDE_BIT(SIDE_EDGE) | SIDE_BIT(SIDE_NEWLINE))

typedef uint32_t Assertion;

#define ALWAYS ((Assertion)((1U << (SIDE_COUNT * SIDE_COUNT)) - 1))

// Holds for one pair only.
static inline Assertion assertion_at(Side before, Side after) {
    return 1U << (before * SIDE_COUNT + after);
}

// Holds where the side before is in one set and the side after in the other.
Assertion assertion_between(unsigned before, unsigned after);
Assertion assertion_between_characters(void); // of UTF-8
Assertion assertion_reverse(Assertion assertion);

Side side_of_byte(unsigned char byte);

static inline Side side_before(Slice text, size_t position) {
    return position > 0 ? side_of_byte((unsigned char)text.data[position - 1]) : SIDE_EDGE;
}

static inline Side side_after(Slice text, size_t position) {
    return position < text.size ? side_of_byte((unsigned char)text.data[position]) : SIDE_EDGE;
}

#endif
