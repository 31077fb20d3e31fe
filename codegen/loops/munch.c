#include "codegen/loops/munch.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/table.h"

const char *munch_record_type(Arena *arena, const Loop *loop, Memo memo) {
    return arena_printf(arena, "typedef struct {\n    %s state;\n%s} %s_record;\n\n",
                        c_type_for(loop->dfa->state_count),
                        memo == MEMO_MATCHES ? "    int rule;\n    size_t distance; /* to the end "
                                               "of its match; 0 once that is behind */\n"
                                             : "",
                        loop->name);
}

void munch_define(Generator *generator, Loop *loop, Memo memo, Bindings *bindings) {
    loop_require_table(generator, loop);
    bind_text(bindings, "LOOP", loop->name);
    bind_text(bindings, "STATE_TYPE", c_type_for(loop->dfa->state_count));
    bind_number(bindings, "SLACK", SCAN_SLACK);
    bind_text(bindings, "SIDE", table_side(generator, loop));
    bind_flag(bindings, "SKIPS_RUNS", generator->saves_space); // flex's rules never look ahead
    bind_flag(bindings, "KEEPS_MATCHES", memo == MEMO_MATCHES);
    bind_flag(bindings, "HAS_MEMO", memo != MEMO_NONE);
    bind_text(bindings, "AND_DFA", "");
    bind_text(bindings, "PASS_DFA", "");
    if (memo != MEMO_NONE) {
        bind_number(bindings, "MEMO_SIZE", loop->dfa->state_count + 1);
    }
    template_render(&generator->code, template_munch, bindings);
}

void paused_munch_define(Generator *generator, Loop *loop, Bindings *bindings) {
    loop_require_table(generator, loop);
    table_define_leads_on(generator, loop->name, loop->dfa);
    generator->uses_sides = true;
    bind_text(
        bindings, "LEADS_ON",
        arena_printf(generator->arena, "(%s_leads_on[state / 8] >> state %% 8 & 1)", loop->name));
    template_render(&generator->code, template_paused_munch, bindings);
}
