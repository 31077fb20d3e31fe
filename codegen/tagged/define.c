#include "codegen/tagged/define.h"

#include "base/failure.h"
#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/loop.h"
#include "codegen/tagged/dfa_table.h"
#include "codegen/tagged/direct.h"
#include "codegen/tagged/nfa_tables.h"
#include "tagged/dfa/overrun.h"
#include "tagged/simulation.h"

// A simulation keeps its threads on the stack. They hold as many tags at once as fit in
// REGISTER_BYTES.
enum { REGISTER_BYTES = 256 << 10, WORD_BYTES = 8 };

// Defines only <name>_program, and binds the room that simulating it takes.
static void simulation_define(Generator *generator, const Program *program, const char *name,
                              TaggedUse use, Bindings *bindings) {
    const mdfa_program *tables = &program->tables;
    const size_t affordable =
        REGISTER_BYTES / WORD_BYTES / MDFA_PIKE_REGISTERS(tables->thread_count, 1);
    const size_t window = MIN(tables->tag_count - FIRST_GROUP_TAG, MAX(affordable, 2));
    const size_t width = FIRST_GROUP_TAG + window + (use == USE_SCAN);
    const size_t numbers =
        MDFA_PIKE_NUMBERS(tables->state_count, tables->thread_count, tables->stack_size);
    const size_t registers = MDFA_PIKE_REGISTERS(tables->thread_count, width);
    const size_t outcomes = use == USE_SCAN ? 2 * outcome_capacity(program) : 0;
    const size_t bytes = (numbers + 2 * outcomes) * sizeof(uint32_t) + registers * WORD_BYTES;
    if (bytes > MAX_STACK_BYTES) {
        fail(generator->arena, PROBLEM_INPUT,
             "the DFA blows up, and the NFA is too large to simulate on the stack: its %zu states "
             "would take %zu MB, and the limit is %d; smaller repeat counts would help",
             tables->state_count, (bytes >> 20) + 1, MAX_STACK_BYTES >> 20);
    }
    generator_note_stack(generator, bytes - registers * WORD_BYTES, registers);
    generator->uses_pike = true;
    generator->uses_thread_memo = generator->uses_thread_memo || use == USE_SCAN;
    program_define(generator, name, program);
    bind_number(bindings, "NUMBERS", numbers);
    bind_number(bindings, "REGISTERS", registers);
    bind_number(bindings, "WINDOW", window);
    bind_number(bindings, "WIDTH", width);
    if (use == USE_SCAN) {
        bind_number(bindings, "OUTCOMES", outcomes);
    }
}

void paused_threads_define(Generator *generator, const Program *program, Bindings *bindings) {
    const char *name = bound_value(bindings, "THREADS");
    const bool *leads_on = nfa_leads_on(generator->arena, program->nfa);
    const uint32_t size = program->nfa->state_count / 8 + 1;
    uint32_t *bits = NEW_ARRAY(generator->arena, uint32_t, size);
    for (uint32_t state = 0; state < program->nfa->state_count; state++) {
        bits[state / 8] |= (uint32_t)leads_on[state] << state % 8;
    }
    generator->uses_symbols = true;
    contexts_define(generator, name, program);
    simulation_define(generator, program, name, USE_SCAN, bindings);
    c_add_array(&generator->code, name, "leads_on", (Ids){bits, size});
    bind_text(bindings, "PROGRAM", arena_printf(generator->arena, "&%s_program", name));
    bind_text(bindings, "THREAD_LEADS_ON",
              arena_printf(generator->arena, "%s_leads_on[state / 8] >> state %% 8 & 1", name));
    template_render(&generator->code, template_paused_threads, bindings);
}

// The C expression that picks among the starts.
static const char *start_expression(Generator *generator, const char *name,
                                    const Program *program) {
    Text start = {.arena = generator->arena};
    if (program->contexts) {
        text_printf(&start, "mdfa_context_at(%s, %s, &reader->known, p) * MDFA_SIDES + ",
                    contexts_define(generator, name, program), decoder_define(generator, program));
    }
    if (program->nfa->entry_count > program->mode_size) {
        text_add(&start, "(unsigned)reader->first_entry * MDFA_SIDES + ");
    }
    if (program->tables.origin_entry > 0) {
        text_printf(&start, "(p == reader->origin ? %uU : 0U) + ",
                    program->tables.origin_entry * SIDE_COUNT);
    }
    text_add(&start, "mdfa_side_of_reader(reader, p)");
    return start.data;
}

// The table's states count from 1 here, as a list of failures needs.
static void munch_by_table_define(Generator *generator, const char *name, const TaggedPlan *plan,
                                  Bindings *bindings) {
    const Tdfa *tdfa = plan->tdfa;
    const uint32_t size = (tdfa->state_count + 1) / 8 + 1;
    uint32_t *bits = NEW_ARRAY(generator->arena, uint32_t, size);
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        const TaggedEdge ending = tdfa_row(tdfa, state)[tdfa->class_count];
        FOR_EACH_TAGGED_EDGE (edge, tdfa, state) {
            bits[(state + 1) / 8] |= (uint32_t)!edges_equal(*edge, ending) << (state + 1) % 8;
        }
    }
    c_add_array(&generator->code, name, "leads_on", (Ids){bits, size});
    bind_text(bindings, "STATE_TYPE", c_type_for(tdfa->state_count + 1));
    template_render(&generator->code, template_tagged_steps, bindings);
    if (plan->can_fail_far) {
        const uint32_t lag = tdfa_lag(generator->arena, tdfa);
        const uint32_t bytes = plan->program->characters ? lag * LONGEST_CHARACTER : lag;
        // A list also has its length, and a new run before its repeat is dropped.
        bind_number(bindings, "FAILURE_COUNT", tdfa_most_failures(generator->arena, tdfa, lag) + 2);
        bind_number(bindings, "LAG", bytes);
        bind_number(bindings, "SLACK", SCAN_SLACK + bytes);
        template_render(&generator->code, template_failures, bindings);
    }
    template_render(&generator->code, template_tagged_munch, bindings);
}

Bindings tagged_define(Generator *generator, const char *name, const TaggedPlan *plan,
                       TaggedUse use) {
    const bool retries = !plan->tdfa->is_complete && use != USE_SCAN;
    Bindings bindings = {.arena = generator->arena};
    generator->uses_symbols = true;
    generator_note_automaton(generator, name,
                             plan->tdfa->is_complete ? tdfa_size(plan->tdfa).states : NONE);
    bind_text(&bindings, "TAGGED", name);
    bind_text(&bindings, "TDFA",
              retries ? arena_printf(generator->arena, "%s_likely", name) : name);
    bind_text(&bindings, "DECODER", decoder_define(generator, plan->program));
    bind_flag(&bindings, "RETRIES", retries);
    const char *start = start_expression(generator, name, plan->program);
    bind_number(&bindings, "SIGHT", 0);
    const bool is_direct = direct_define(generator, plan, start,
                                         use != USE_SEARCH && plan->program->rule_count > 1 &&
                                             plan->program->tags.slot_count == 2,
                                         &bindings);
    bind_flag(&bindings, "IS_DIRECT", is_direct);
    if (!is_direct || use == USE_MUNCH) {
        tagged_table_define(generator, name, plan, start, &bindings);
    }
    if (use == USE_MUNCH) {
        munch_by_table_define(generator, name, plan, &bindings);
    } else if (retries || use != USE_ANCHORED) {
        simulation_define(generator, plan->program, name, use, &bindings);
        template_render(&generator->code, template_simulation, &bindings);
    }
    return bindings;
}
