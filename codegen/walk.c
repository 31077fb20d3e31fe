#include "codegen/walk.h"

#include "base/failure.h"
#include "codegen/switch.h"
#include "codegen/table.h"

// The time that C compilers take for one function grows faster than its size. At this many
// states or transitions, gcc -O2 needs several seconds.
enum { MAX_SWITCH_STATES = 1500, MAX_SWITCH_TRANSITIONS = 120000 };

bool walk_is_idle(const Walk *walk, uint32_t state) {
    for (Side side = 0; walk->prefilter && side < SIDE_COUNT; side++) {
        if (dfa_start(walk->dfa, 0, side) == state) {
            return true;
        }
    }
    return false;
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

static bool uses_switch(Generator *generator, const Dfa *dfa) {
    const bool fits = dfa->state_count <= MAX_SWITCH_STATES &&
                      dfa_transition_count(dfa) <= MAX_SWITCH_TRANSITIONS;
    if (generator->style == STYLE_DEFAULT && !fits && !generator->has_warned) {
        generator->has_warned = true;
        note(generator->arena,
             "%u states would be slow to compile as a switch, so they became a "
             "table (--style switch insists)",
             dfa->state_count);
    }
    return generator->style == STYLE_SWITCH || (generator->style != STYLE_TABLE && fits);
}

void walk_define(Generator *generator, Walk *walk) {
    if (walk->dfa->state_count == 0 || uses_switch(generator, walk->dfa)) {
        switch_define_walk(generator, walk);
    } else {
        walk_require_table(generator, walk);
        table_define_walk(generator, walk);
    }
}
