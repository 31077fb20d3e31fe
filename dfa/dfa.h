// Deterministic automata.
//
// A DFA is partial: the dead state is NONE, and transitions to it are not stored. It runs over
// classes of symbols, numbered in order of their least members. For [a-z]+[0-9] over the bytes
// there are three: the digits, the letters, and all else.
#ifndef DFA_DFA_H
#define DFA_DFA_H

#include "frontend/alphabet.h"

typedef struct {
    uint32_t class_id;
    uint32_t target;
} Transition;

// What states say of the text read so far. A verdict is the rule that it matches, or 0. That can
// depend on the symbol to come, as with `$` and `\b`, so a state's label holds a verdict for each
// Side. Label 0 rejects before every side.
typedef struct {
    Interner labels;
    Interner rule_lists; // if not empty, a verdict is instead the id here of all rules that match
} Verdicts;

typedef struct {
    const Alphabet *alphabet;
    uint32_t class_count;
    const uint32_t *class_of; // by symbol

    uint32_t state_count;
    const uint32_t *first_transition; // by state, with one more for the end
    const Transition *transitions;    // each state's, by ascending class
    const uint32_t *labels;           // by state
    const Verdicts *verdicts;

    uint32_t entry_count;
    const uint32_t *starts; // by entry, then by the side before the start
} Dfa;

#define FOR_EACH_TRANSITION(transition, dfa, state)                                        \
    for (const Transition *                                                                \
             transition = (dfa)->transitions + (dfa)->first_transition[state],             \
            *transition##_end = (dfa)->transitions + (dfa)->first_transition[(state) + 1]; \
         (transition) < transition##_end; (transition)++)

static inline uint32_t dfa_transition_count(const Dfa *dfa) {
    return dfa->first_transition[dfa->state_count];
}

static inline uint32_t dfa_degree(const Dfa *dfa, uint32_t state) {
    return dfa->first_transition[state + 1] - dfa->first_transition[state];
}

static inline uint32_t dfa_start_count(const Dfa *dfa) {
    return dfa->entry_count * SIDE_COUNT;
}

static inline uint32_t dfa_start(const Dfa *dfa, uint32_t entry, Side before) {
    return dfa->starts[entry * SIDE_COUNT + before];
}

// These take the dead state too.
uint32_t dfa_follow(const Dfa *dfa, uint32_t state, uint32_t class_id);
uint32_t dfa_verdict(const Dfa *dfa, uint32_t state, Side after);
void dfa_fill_row(const Dfa *dfa, uint32_t state, uint32_t *targets); // by class

static inline uint32_t dfa_step(const Dfa *dfa, uint32_t state, uint32_t symbol) {
    return dfa_follow(dfa, state, dfa->class_of[symbol]);
}

// The verdict if the text ends here.
static inline uint32_t dfa_accepts(const Dfa *dfa, uint32_t state) {
    return dfa_verdict(dfa, state, SIDE_EDGE);
}

// Whether the state's verdict depends on the symbol to come.
bool dfa_looks_ahead(const Dfa *dfa, uint32_t state);

// Whether the first entry may start there.
bool dfa_is_start(const Dfa *dfa, uint32_t state);

// Whether an entry's start state depends on the symbol before.
bool dfa_looks_behind(const Dfa *dfa);

// The state count with the dead state, if a complete DFA needs it.
uint32_t dfa_complete_state_count(const Dfa *dfa);

// The same DFA with that dead state, as its last.
const Dfa *dfa_completed(Arena *arena, const Dfa *dfa);

// For each state, the sources of the transitions to it.
Buckets dfa_predecessors(Arena *arena, const Dfa *dfa);

// The same DFA with each list of matching rules replaced by the judge's verdict on it.
Dfa *dfa_judged(Arena *arena, const Dfa *dfa, uint32_t (*judge)(Ids matching));

// The same DFA with each verdict replaced by its entry in `renamed`.
Dfa *dfa_renamed(Arena *arena, const Dfa *dfa, const uint32_t *renamed);

// Verdicts that so far hold label 0 only.
Verdicts *verdicts_make(Arena *arena);

// The label that gives one verdict before every side.
uint32_t verdicts_plain_label(Verdicts *verdicts, uint32_t verdict);

#endif
