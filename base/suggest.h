// Guessing what a mistyped word was meant to be.
#ifndef BASE_SUGGEST_H
#define BASE_SUGGEST_H

#include "base/text.h"

// Start one as `Suggestion suggestion = {.typed = word}`, then offer it every valid word.
typedef struct {
    Slice typed;
    const char *best; // NULL while none is close
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *candidate);

// "; did you mean '<prefix><best>'?", or nothing.
const char *suggestion_text(Arena *arena, const Suggestion *suggestion, const char *prefix);

#endif
