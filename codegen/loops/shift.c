// All that a byte does to every state fits in one 64-bit row, six bits for each. A state is the
// place of its six bits, so a step is one shift, and no load waits for the step before.
#include "codegen/loops/shift.h"

#include "codegen/emit/templates.h"

enum { STATE_BITS = 6, MAX_STATES = 64 / STATE_BITS, ROWS_PER_LINE = 4 };

bool shift_suits(const Dfa *dfa) {
    return dfa->state_count < MAX_STATES; // the dead state takes a place too
}

void shift_define_loop(Generator *generator, const Loop *loop) {
    const Dfa *dfa = loop->dfa;
    Text rows = {.arena = generator->arena};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        uint64_t row = 0;
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            row |= (uint64_t)generated_state(dfa_step(dfa, state, byte)) * STATE_BITS
                   << (generated_state(state) * STATE_BITS);
        }
        text_printf(&rows, "%s0x%llX,%s", byte % ROWS_PER_LINE == 0 ? "    " : " ",
                    (unsigned long long)row, (byte + 1) % ROWS_PER_LINE == 0 ? "\n" : "");
    }
    uint32_t accepting = 0;
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        accepting |= (uint32_t)(dfa_accepts(dfa, state) != 0) << generated_state(state);
    }
    Bindings bindings = loop_bindings(generator->arena, loop);
    bind_text(&bindings, "ROWS", rows.data);
    bind_number(&bindings, "FIRST_STATE", generated_state(dfa_start(dfa, 0, SIDE_EDGE)));
    bind_number(&bindings, "ACCEPTING", accepting);
    template_render(&generator->code, template_shift_loop, &bindings);
}
