#include "dfa/run.h"

uint32_t dfa_match(const Dfa *dfa, Slice text) {
    uint32_t state = dfa_start(dfa, 0, SIDE_EDGE);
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
