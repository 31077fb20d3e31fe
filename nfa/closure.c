#include "nfa/closure.h"

#include <string.h>

Marks marks_make(Arena *arena, uint32_t count) {
    return (Marks){NEW_ARRAY(arena, uint32_t, count), 1, count};
}

void marks_clear(Marks *marks) {
    if (++marks->current == 0) {
        memset(marks->stamps, 0, marks->count * sizeof(uint32_t));
        marks->current = 1;
    }
}

Closure closure_make(Arena *arena, const Nfa *nfa, bool stops_at_match) {
    return (Closure){.nfa = nfa,
                     .stops_at_match = stops_at_match,
                     .moves = NEW_ARRAY(arena, NfaEdge, nfa_edge_count(nfa)),
                     .states = NEW_ARRAY(arena, uint32_t, nfa->state_count),
                     .rules = NEW_ARRAY(arena, uint32_t, nfa->state_count),
                     .visited = marks_make(arena, nfa->state_count),
                     .stack = NEW_ARRAY(arena, uint32_t, (size_t)nfa_edge_count(nfa) + 1)};
}

void closure_begin(Closure *closure, Assertion position) {
    closure->position = position;
    closure->move_count = 0;
    closure->state_count = 0;
    closure->rule_count = 0;
    marks_clear(&closure->visited);
}

// Records a new state, and stacks the targets of its empty moves so that the first is on top.
static inline uint32_t *visit(Closure *closure, uint32_t state, uint32_t *top) {
    const Nfa *nfa = closure->nfa;
    closure->states[closure->state_count++] = state;
    if (nfa->rules[state] != 0) {
        closure->rules[closure->rule_count++] = nfa->rules[state];
    }
    uint32_t *bottom = top;
    FOR_EACH_EDGE (edge, nfa, state) {
        if (!is_empty_move(edge->label)) {
            closure->moves[closure->move_count++] = *edge;
        } else if (edge->label & closure->position) {
            *top++ = edge->target;
        }
    }
    for (uint32_t *upper = top; upper - bottom > 1; bottom++) {
        const uint32_t lower = *bottom;
        *bottom = *--upper;
        *upper = lower;
    }
    return top;
}

void closure_add(Closure *closure, Ids states) {
    Closure local = *closure; // no store into the lists can alias this, so it stays in registers
    for (uint32_t i = 0; i < states.count; i++) {
        uint32_t *top = local.stack;
        *top++ = states.items[i];
        while (top > local.stack && !(local.stops_at_match && local.rule_count > 0)) {
            const uint32_t state = *--top;
            if (marks_add(&local.visited, state)) {
                top = visit(&local, state, top);
            }
        }
    }
    *closure = local;
}
