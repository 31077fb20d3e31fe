#include "base/suggest.h"

#include <string.h>

enum { MAX_WORD = 32 };

// Edits, counting a swap of neighbours as one.
static size_t edit_distance(Slice left, Slice right) {
    size_t table[MAX_WORD + 1][MAX_WORD + 1];
    for (size_t i = 0; i <= left.size; i++) {
        for (size_t j = 0; j <= right.size; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = MIN(table[i - 1][j], table[i][j - 1]) + 1;
                best = MIN(best, table[i - 1][j - 1] + (left.data[i - 1] != right.data[j - 1]));
            }
            if (i > 1 && j > 1 && left.data[i - 1] == right.data[j - 2] &&
                left.data[i - 2] == right.data[j - 1]) {
                best = MIN(best, table[i - 2][j - 2] + 1);
            }
            table[i][j] = best;
        }
    }
    return table[left.size][right.size];
}

// As js does javascript.
static bool abbreviates(Slice typed, Slice word) {
    size_t found = 0;
    for (size_t at = 0; at < word.size && found < typed.size && (at == 0 || found > 0); at++) {
        found += word.data[at] == typed.data[found];
    }
    return typed.size > 1 && found == typed.size;
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
    const Slice typed = suggestion->typed;
    const Slice word = slice_of(candidate);
    if (typed.size > MAX_WORD || word.size > MAX_WORD) {
        return;
    }
    const size_t shared = MIN(typed.size, word.size);
    const bool begins_alike = shared >= 3 && memcmp(typed.data, word.data, shared) == 0;
    const size_t distance = edit_distance(typed, word);
    const bool is_near = distance <= (typed.size + 2) / 3 && distance < MAX(typed.size, word.size);
    if ((begins_alike || is_near || abbreviates(typed, word)) &&
        (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *suggestion_text(Arena *arena, const Suggestion *suggestion, const char *prefix) {
    return suggestion->best
               ? arena_printf(arena, "; did you mean '%s%s'?", prefix, suggestion->best)
               : "";
}
