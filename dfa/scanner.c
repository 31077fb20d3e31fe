// A scan that fails far ahead would be repeated for each token, which is quadratic. Reps
// ("Maximal-munch tokenization in linear time", 1998) remembers the (state, position) pairs that
// failed. It is enough to keep those at the current position: advanced beside the next scan, they
// give all the later ones, and the scan stops when it meets one.
#include "dfa/scanner.h"

#include <string.h>

Scanner scanner_make(Arena *arena, const Dfa *dfa, Slice text) {
    Scanner scanner = {.dfa = dfa, .text = text, .marks = marks_make(arena, dfa->state_count)};
    RESERVE(arena, &scanner.doomed, dfa->state_count + 1);
    RESERVE(arena, &scanner.ahead, dfa->state_count + 1);
    return scanner;
}

// Moves each state over the byte at `position`, and leaves the results marked.
static void advance(Scanner *self, IdVector *states, size_t position) {
    const uint32_t count = states->count;
    states->count = 0;
    self->steps += count;
    marks_clear(&self->marks);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t next =
            dfa_step(self->dfa, states->items[i], (unsigned char)self->text.data[position]);
        if (next != NONE && marks_add(&self->marks, next)) {
            states->items[states->count++] = next;
        }
    }
}

static Token longest_match(Scanner *self, uint32_t state) {
    Token token = {0, self->position, self->position};
    memcpy(self->ahead.items, self->doomed.items, self->doomed.count * sizeof(uint32_t));
    self->ahead.count = self->doomed.count;
    for (size_t at = self->position; at < self->text.size; at++) {
        advance(self, &self->ahead, at);
        state = dfa_step(self->dfa, state, (unsigned char)self->text.data[at]);
        self->steps++;
        const uint32_t rule = dfa_verdict(self->dfa, state, side_after(self->text, at + 1));
        token = rule != 0 ? (Token){rule, token.start, at + 1} : token;
        if (state == NONE || !marks_add(&self->marks, state)) {
            break;
        }
    }
    return token;
}

bool scanner_next(Scanner *scanner, Token *token) {
    const Slice rest = slice_from(scanner->text, scanner->position);
    if (rest.size == 0) {
        return false;
    }
    const uint32_t start =
        dfa_start(scanner->dfa, 0, side_before(scanner->text, scanner->position));
    *token = longest_match(scanner, start);
    if (token->rule == 0) {
        token->end += scanner->dfa->alphabet->utf8 ? slice_character_size(rest) : 1;
    }
    // This scan found nothing after the token, so from there on it is one of the doomed.
    scanner->doomed.items[scanner->doomed.count++] = start;
    for (; scanner->position < token->end; scanner->position++) {
        advance(scanner, &scanner->doomed, scanner->position);
    }
    return true;
}
