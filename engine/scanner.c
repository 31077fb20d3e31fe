// A scan that fails far ahead would be repeated for each token, which is quadratic. Reps
// ("Maximal-munch tokenization in linear time", 1998) remembers the (state, position) pairs that
// failed. It is enough to keep those at the current position: advanced beside the next scan, they
// give all the later ones, and the scan stops when it meets one.
#include "engine/scanner.h"

#include <string.h>

// Reading this far past a token is not worth remembering.
enum { SLACK = 32 };

Scanner scanner_make(Arena *arena, const Dfa *dfa, Slice text) {
    Scanner scanner = {.dfa = dfa,
                       .table = dfa_table_make(arena, dfa),
                       .text = text,
                       .marks = marks_make(arena, dfa->state_count)};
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

// As run_forward, but it also stops where it meets a doomed state.
static void run_beside_doomed(Scanner *self, Run *run) {
    memcpy(self->ahead.items, self->doomed.items, self->doomed.count * sizeof(uint32_t));
    self->ahead.count = self->doomed.count;
    for (; run->position < self->text.size; run->position++) {
        const size_t at = run->position;
        advance(self, &self->ahead, at);
        run->state = dfa_step(self->dfa, run->state, (unsigned char)self->text.data[at]);
        const uint32_t rule = dfa_verdict(self->dfa, run->state, side_after(self->text, at + 1));
        run->last = rule != 0 ? (LastMatch){rule, at + 1} : run->last;
        if (run->state == NONE ||
            (!marks_add(&self->marks, run->state) && at + 1 < self->text.size)) {
            break;
        }
    }
}

bool scanner_next(Scanner *scanner, Token *token) {
    const size_t start = scanner->position;
    Run run = run_begin(scanner->table, scanner->text, start);
    const uint32_t first_state = run.state;
    if (scanner->doomed.count == 0) {
        run_forward(scanner->table, scanner->text, &run, SIZE_MAX);
    } else {
        run_beside_doomed(scanner, &run);
    }
    scanner->steps += run.position - start;
    if ((scanner->is_partial ? run.position : start) == scanner->text.size) {
        return false;
    }
    *token = (Token){run.last.verdict, start, run.last.position};
    if (token->end == start) {
        const Slice rest = slice_from(scanner->text, start);
        *token = (Token){0, start,
                         start + (scanner->dfa->alphabet->utf8 ? slice_character_size(rest) : 1)};
    }
    // This scan found nothing after the token, so from there on it is one of the doomed.
    if (run.position > token->end + SLACK) {
        scanner->doomed.items[scanner->doomed.count++] = first_state;
    }
    for (size_t at = start; scanner->doomed.count > 0 && at < token->end; at++) {
        advance(scanner, &scanner->doomed, at);
    }
    scanner->position = token->end;
    return true;
}
