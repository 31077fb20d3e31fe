#include "codegen/loops/loop.h"

#include "base/failure.h"
#include "codegen/loops/shift.h"
#include "codegen/loops/switch.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"

bool walk_is_idle(const Walk *walk, uint32_t state) {
    return walk->prefilter && dfa_is_start(walk->dfa, state);
}

const char *walk_start(Generator *generator, const Walk *walk, const char *side) {
    const bool matters = dfa_looks_behind(walk->dfa);
    generator->uses_sides = generator->uses_sides || matters;
    return matters ? side : "0";
}

Bindings walk_bindings(Arena *arena, const Walk *walk) {
    Bindings bindings = {.arena = arena};
    bind_text(&bindings, "WALK", walk->name);
    bind_text(&bindings, "PREFILTER", walk->prefilter);
    bind_flag(&bindings, "WHOLE", walk->kind == WALK_WHOLE);
    bind_flag(&bindings, "RESUME", walk->kind == WALK_RESUME);
    bind_flag(&bindings, "LAST_MATCH", walk->kind >= WALK_FORWARD);
    bind_flag(&bindings, "BACKWARD", walk->kind == WALK_BACKWARD);
    return bindings;
}

void walk_require_table(Generator *generator, Walk *walk) {
    if (!walk->has_table) {
        table_define(generator, walk->name, walk->dfa);
        walk->has_table = true;
    }
}

void walk_define(Generator *generator, Walk *walk) {
    switch (choose_technique(generator, walk)) {
    case TECHNIQUE_SWITCH:
        switch_define_walk(generator, walk);
        break;
    case TECHNIQUE_SHIFT:
        shift_define_walk(generator, walk);
        break;
    case TECHNIQUE_TABLE:
        walk_require_table(generator, walk);
        table_define_walk(generator, walk);
        break;
    }
}
