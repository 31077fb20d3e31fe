#include "dfa/run.h"

#include "base/slice.h"

// A declared symbol is a character, or a byte that is no part of one.
static uint32_t state_after_characters(const Dfa *dfa, uint32_t state, Slice text) {
    while (text.size > 0 && state != NONE) {
        const Slice character = {text.data, dfa->alphabet->utf8 ? slice_character_size(text) : 1};
        const uint32_t symbol = alphabet_find(dfa->alphabet, character);
        state = symbol != NONE ? dfa_step(dfa, state, symbol) : NONE;
        text = slice_from(text, character.size);
    }
    return state;
}

uint32_t dfa_match(const Dfa *dfa, Slice text) {
    uint32_t state = dfa_start(dfa, 0, SIDE_EDGE);
    if (dfa->alphabet->declared) {
        return dfa_accepts(dfa, state_after_characters(dfa, state, text));
    }
    for (size_t i = 0; i < text.size && state != NONE; i++) {
        state = dfa_step(dfa, state, (unsigned char)text.data[i]);
    }
    return dfa_accepts(dfa, state);
}

LastMatch dfa_run_forward(const Dfa *dfa, Slice text, size_t from) {
    LastMatch last = {0};
    uint32_t state = dfa_start(dfa, 0, side_before(text, from));
    for (size_t at = from; state != NONE; at++) {
        const uint32_t verdict =
            dfa->labels[state] ? dfa_verdict(dfa, state, side_after(text, at)) : 0;
        last = verdict != 0 ? (LastMatch){verdict, at} : last;
        state = at < text.size ? dfa_step(dfa, state, (unsigned char)text.data[at]) : NONE;
    }
    return last;
}

LastMatch dfa_run_backward(const Dfa *dfa, Slice text, size_t from, size_t limit) {
    LastMatch last = {0};
    uint32_t state = dfa_start(dfa, 0, side_after(text, from));
    for (size_t at = from; state != NONE; at--) {
        const uint32_t verdict = dfa_verdict(dfa, state, side_before(text, at));
        last = verdict != 0 ? (LastMatch){verdict, at} : last;
        state = at > limit ? dfa_step(dfa, state, (unsigned char)text.data[at - 1]) : NONE;
    }
    return last;
}
