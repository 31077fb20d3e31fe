// Loops: the generated functions that run one DFA over bytes. Each style prints all four kinds,
// and everything that users call is a thin layer over them.
//
// In generated code states count from 1, and 0 is the dead state. `start` picks among the DFA's
// starts, as entry * SIDE_COUNT + side.
#ifndef CODEGEN_LOOPS_LOOP_H
#define CODEGEN_LOOPS_LOOP_H

#include "codegen/emit/generator.h"
#include "dfa/dfa.h"

// A scan that reads further than this past its token is remembered, so as not to be repeated.
enum { SCAN_SLACK = 32 };

typedef enum {
    LOOP_WHOLE,    // int (text, end): whether all of the text is accepted
    LOOP_RESUME,   // uint32_t (start, text, end): the state after the text, from state `start`
    LOOP_FORWARD,  // mdfa_match (start, text, p, end): the last match from p on
    LOOP_BACKWARD, // mdfa_match (start, text, p, end): the same from p down to end
} LoopKind;

typedef struct {
    LoopKind kind;
    const char *name;
    const Dfa *dfa;
    bool is_lexer;         // reads one token of many kinds
    bool has_one_caller;   // so inlining it adds no code, though a compiler may find it too large
    bool is_search;        // reads the text between matches too
    const char *prefilter; // for a forward search: the function that start states call, or NULL
    // By state: those that get direct code, while the table runs the others. NULL for all.
    const bool *hot;
    // For a flex scanner: the rule is 0 too if the loop meets `end`, where more text may follow, or
    // has read over SCAN_SLACK bytes past its match.
    bool gives_up;
    // By rule: the state in which to go on after a token that is skipped, or NONE; or NULL. The
    // loop then takes a last argument, where it stores the start of each later token. A table has
    // none.
    const uint32_t *restarts;
    bool has_table; // whether <name>_step and the rest of codegen/loops/table.h are defined
} Loop;

// The `start` argument for the first entry: the C expression `side`, or 0 if it does not matter.
const char *loop_start(Generator *generator, const Loop *loop, const char *side);

// The number of a state in generated code.
static inline uint32_t generated_state(uint32_t state) {
    return state + 1; // NONE wraps to 0
}

static inline bool loop_is_hot(const Loop *loop, uint32_t state) {
    return !loop->hot || loop->hot[state];
}

// Whether the loop calls its prefilter in this state.
bool loop_is_idle(const Loop *loop, uint32_t state);

// The C expression that calls the prefilter.
const char *loop_prefilter_call(const Generator *generator, const Loop *loop);

// What every template for a loop may ask: LOOP, PREFILTER, and a flag for each kind.
Bindings loop_bindings(Arena *arena, const Loop *loop);

#endif
