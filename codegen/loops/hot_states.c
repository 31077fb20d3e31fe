#include "codegen/loops/hot_states.h"

#include "base/byte_set.h"
#include "nfa/closure.h"

#include <stdlib.h>

// Bytes of machine code, roughly.
enum { BYTES_PER_STATE = 24, BYTES_PER_TARGET = 22, BYTES_PER_RUN = 160 };

typedef struct {
    uint32_t state;
    uint32_t cost;
    double worth; // visits for each byte of code
} Candidate;

bool state_loops(const Dfa *dfa, uint32_t state) {
    FOR_EACH_TRANSITION (transition, dfa, state) {
        if (transition->target == state) {
            return true;
        }
    }
    return false;
}

static uint32_t cost_of(const Dfa *dfa, uint32_t state, Marks *targets) {
    uint32_t cost = BYTES_PER_STATE + (state_loops(dfa, state) ? BYTES_PER_RUN : 0);
    marks_clear(targets);
    FOR_EACH_TRANSITION (transition, dfa, state) {
        cost += marks_add(targets, transition->target) ? BYTES_PER_TARGET : 0;
    }
    return cost;
}

// How many bytes of a token each state reads. States are numbered breadth-first, so one pass sees
// the short ways to each. A text has more of the bytes that its lexer expects than prose does.
static double *visits_of(Arena *arena, const Dfa *dfa) {
    double shares[BYTE_COUNT] = {0};
    double *visits = NEW_ARRAY(arena, double, dfa->state_count);
    for (uint32_t byte = 0; byte <= INT8_MAX; byte++) {
        ByteSet one = {0};
        byte_set_add(&one, byte);
        shares[dfa->class_of[byte]] += byte_set_frequency(&one) + 0.002;
    }
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        if (dfa->starts[i] != NONE) {
            visits[dfa->starts[i]] += i < SIDE_COUNT ? 1 : 0.2;
        }
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        double staying = 0;
        FOR_EACH_TRANSITION (transition, dfa, state) {
            staying += transition->target == state ? shares[transition->class_id] : 0;
        }
        visits[state] /= MAX(1 - staying, 0.03);
        FOR_EACH_TRANSITION (transition, dfa, state) {
            visits[transition->target] +=
                transition->target != state ? visits[state] * shares[transition->class_id] : 0;
        }
    }
    return visits;
}

static int by_worth(const void *left, const void *right) {
    const Candidate *first = left;
    const Candidate *second = right;
    if (first->worth != second->worth) {
        return first->worth > second->worth ? -1 : 1;
    }
    return first->state < second->state ? -1 : 1;
}

// Direct code is entered at a start, from the table at a state that loops, or from itself.
static const bool *entered_part(Arena *arena, const Dfa *dfa, const bool *chosen) {
    bool *hot = NEW_ARRAY(arena, bool, dfa->state_count);
    for (uint32_t i = 0; i < dfa_start_count(dfa); i++) {
        if (dfa->starts[i] != NONE) {
            hot[dfa->starts[i]] = chosen[dfa->starts[i]];
        }
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        hot[state] = hot[state] || (chosen[state] && state_loops(dfa, state));
        FOR_EACH_TRANSITION (transition, dfa, state) {
            hot[transition->target] |= hot[state] && chosen[transition->target];
        }
    }
    return hot;
}

// A state that loops on most bytes is in a comment or a string, which are common however they open.
static double worth_of(const Dfa *dfa, uint32_t state, double visits) {
    uint32_t staying = 0;
    for (uint32_t byte = ' '; byte <= '~'; byte++) {
        staying += dfa_step(dfa, state, byte) == state;
    }
    return staying > 80 ? 20 * visits + 0.05 : visits;
}

const bool *hot_states(Arena *arena, const Dfa *dfa, uint32_t budget) {
    const double *visits = visits_of(arena, dfa);
    Candidate *candidates = NEW_ARRAY(arena, Candidate, dfa->state_count);
    Marks targets = marks_make(arena, dfa->state_count);
    uint64_t total = 0;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        const uint32_t cost = cost_of(dfa, state, &targets);
        candidates[state] = (Candidate){state, cost, worth_of(dfa, state, visits[state]) / cost};
        total += cost;
    }
    if (total <= budget) {
        return NULL;
    }
    qsort(candidates, dfa->state_count, sizeof *candidates, by_worth);
    bool *chosen = NEW_ARRAY(arena, bool, dfa->state_count);
    for (const Candidate *next = candidates; next < candidates + dfa->state_count; next++) {
        chosen[next->state] = next->worth > 0 && next->cost <= budget;
        budget -= chosen[next->state] ? next->cost : 0;
    }
    return entered_part(arena, dfa, chosen);
}
