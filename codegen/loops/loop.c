#include "codegen/loops/loop.h"

bool loop_is_idle(const Loop *loop, uint32_t state) {
    return loop->prefilter && dfa_is_start(loop->dfa, state);
}

const char *loop_start(Generator *generator, const Loop *loop, const char *side) {
    const bool matters = dfa_looks_behind(loop->dfa);
    generator->uses_sides = generator->uses_sides || matters;
    return matters ? side : "0";
}

Bindings loop_bindings(Arena *arena, const Loop *loop) {
    Bindings bindings = {.arena = arena};
    bind_text(&bindings, "LOOP", loop->name);
    bind_text(&bindings, "PREFILTER", loop->prefilter);
    bind_flag(&bindings, "WHOLE", loop->kind == LOOP_WHOLE);
    bind_flag(&bindings, "RESUME", loop->kind == LOOP_RESUME);
    bind_flag(&bindings, "LAST_MATCH", loop->kind >= LOOP_FORWARD);
    bind_flag(&bindings, "BACKWARD", loop->kind == LOOP_BACKWARD);
    return bindings;
}

// A DFA that looks behind must see the byte before a match.
const char *loop_prefilter_call(const Generator *generator, const Loop *loop) {
    return arena_printf(generator->arena, "%s(text, p, end, &resume, %d)", loop->prefilter,
                        dfa_looks_behind(loop->dfa));
}
