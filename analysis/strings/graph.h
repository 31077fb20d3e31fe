// A language as a graph whose paths are its strings, one step for each character or symbol.
#ifndef ANALYSIS_STRINGS_GRAPH_H
#define ANALYSIS_STRINGS_GRAPH_H

#include "dfa/dfa.h"

typedef struct {
    Range letters; // characters, or the symbols of the alphabet
    uint32_t source;
    uint32_t target;
} Step;

// Every state lies on a path from the start, state 0, to an accepting one. So there may be none.
typedef struct {
    const Alphabet *alphabet;
    bool has_characters; // the letters are those, and not the DFA's bytes
    bool has_words;
    uint32_t state_count;
    const bool *accepts;
    const uint32_t *first_step; // by state, with one more for the end
    const Step *steps;          // each state's in the order of their letters
    Buckets entering;           // by state: the steps to it
} StringGraph;

// With `rejected` it has the strings that the DFA lacks. Without `bytes`, a DFA over UTF-8 gives
// only valid strings.
StringGraph string_graph(Arena *arena, const Dfa *dfa, bool rejected, bool bytes);

bool string_graph_is_infinite(Arena *arena, const StringGraph *graph);

// Adds the string, with spaces between words.
void add_string(Text *text, const StringGraph *graph, Ids letters);

// The place of a state in an ascending list, or NONE.
static inline uint32_t find_state(Ids states, uint32_t state) {
    uint32_t low = 0;
    for (uint32_t count = states.count; count > 1; count -= count / 2) {
        low += states.items[low + count / 2] <= state ? count / 2 : 0;
    }
    return states.count > 0 && states.items[low] == state ? low : NONE;
}

static inline uint32_t step_width(const Step *step) {
    return step->letters.high - step->letters.low + 1;
}

#endif
