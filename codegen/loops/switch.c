#include "codegen/loops/switch.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/state_comments.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/branch_tree.h"
#include "codegen/loops/dispatch.h"
#include "codegen/loops/hot_states.h"
#include "codegen/loops/skip.h"
#include "codegen/loops/table.h"

typedef struct {
    Generator *generator;
    const Loop *loop;
    Text body;
    bool reads_bytes;
    bool backs_up;
    uint32_t state; // whose branches are being printed
    const Dispatch *plan;
    const PathStep *steps;
} Printer;

static const char *position_before_byte(const Loop *loop) {
    return loop->kind == LOOP_BACKWARD ? "p + 1" : "p - 1";
}

// In a start state the token may be empty, and skipping that would never end.
static bool restarts_after(const Loop *loop, uint32_t state) {
    const Dfa *dfa = loop->dfa;
    bool does = loop->restarts && loop->restarts[dfa_accepts(dfa, state)] != NONE &&
                !dfa_looks_ahead(dfa, state);
    for (uint32_t i = 0; does && i < dfa_start_count(dfa); i++) {
        does = dfa->starts[i] != state;
    }
    return does;
}

// Ends the loop in this state: at the end of the text, or on a byte that leads nowhere.
static void print_stop(Printer *printer, uint32_t state, bool at_end) {
    const Loop *loop = printer->loop;
    const uint32_t verdict = dfa_accepts(loop->dfa, state);
    if (loop->kind == LOOP_WHOLE) {
        text_printf(&printer->body, "return %d;\n", at_end && verdict != 0);
    } else if (loop->kind == LOOP_RESUME) {
        text_printf(&printer->body, "return %u;\n", at_end ? generated_state(state) : 0);
    } else if (loop->gives_up && (at_end || verdict == 0)) {
        text_add(&printer->body, at_end ? "return mdfa_matched(0, p);\n" : "goto back_up;\n");
        printer->backs_up |= !at_end;
    } else if (!at_end && restarts_after(loop, state)) {
        text_printf(&printer->body, "*next = --p; last = mdfa_matched(0, p); goto state_%u;\n",
                    loop->restarts[verdict]);
    } else if (verdict != 0 && !dfa_looks_ahead(loop->dfa, state)) {
        text_printf(&printer->body, "return mdfa_matched(%u, %s);\n", verdict,
                    at_end ? "p" : position_before_byte(loop));
    } else {
        text_add(&printer->body, "return mdfa_stopped(last, p);\n");
    }
}

static void print_jump(Printer *printer, uint32_t state, uint32_t target) {
    if (target == NONE) {
        print_stop(printer, state, false);
    } else if (target == cold_target(printer->loop)) {
        text_printf(&printer->body, "state = %u; goto cold_step;\n", generated_state(state));
    } else if (!loop_is_hot(printer->loop, target)) {
        text_printf(&printer->body, "state = %u; goto cold;\n", generated_state(target));
    } else {
        text_add(&printer->body, "goto state_");
        text_add_number(&printer->body, target);
        text_add(&printer->body, ";\n");
    }
}

static void print_record(Printer *printer, uint32_t state) {
    const Dfa *dfa = printer->loop->dfa;
    Text *body = &printer->body;
    if (!dfa_looks_ahead(dfa, state)) {
        text_printf(body, "    last = mdfa_matched(%u, p);\n", dfa_accepts(dfa, state));
        return;
    }
    static const char *const sides[] = {"EDGE", "NEWLINE", "WORD", "OTHER", "CONTINUATION"};
    printer->generator->uses_sides = true;
    text_printf(body, "    switch (%s) {\n",
                printer->loop->kind == LOOP_BACKWARD ? "mdfa_side_before(text, p)"
                                                     : "mdfa_side_after(p, end)");
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (dfa_verdict(dfa, state, side) != 0) {
            text_printf(body, "    case MDFA_%s: last = mdfa_matched(%u, p); break;\n", sides[side],
                        dfa_verdict(dfa, state, side));
        }
    }
    text_add(body, "    default: break;\n    }\n");
}

static void print_branch(void *printer, uint32_t target) {
    Printer *self = printer;
    if (target == DEFERRED) {
        text_printf(&self->body, "p--; goto state_%u;\n", self->plan->base);
    } else {
        print_jump(self, self->state, target);
    }
}

static void print_dispatch(Printer *printer, uint32_t state, const Dispatch *plan) {
    Text *body = &printer->body;
    const bool backward = printer->loop->kind == LOOP_BACKWARD;
    if (plan->branches.count > 0) {
        printer->reads_bytes = true;
        text_add(body, backward ? "    c = *--p;\n" : "    c = *p++;\n");
    } else {
        text_add(body, backward ? "    p--;\n" : "    p++;\n");
    }
    printer->state = state;
    printer->plan = plan;
    (plan->begins_tokens ? branches_print_first
                         : branches_print)(printer->generator, body, &plan->branches,
                                           (Jumper){print_branch, printer}, plan->otherwise);
}

static void print_state(Printer *printer, uint32_t state, const Dispatch *plan) {
    const Loop *loop = printer->loop;
    const uint32_t run_size = byte_set_size(&plan->run);
    Text *body = &printer->body;
    text_printf(body, "state_%u:", state);
    add_state_comment(body, printer->steps, state, false, loop->kind == LOOP_BACKWARD);
    text_add_byte(body, '\n');
    if (loop_is_idle(loop, state)) {
        text_printf(body, "    if (p >= resume) { p = %s; }\n",
                    loop_prefilter_call(printer->generator, loop));
    } else if (run_size == BYTE_COUNT) {
        text_add(body, "    p = end;\n");
    } else if (run_size > 0) {
        text_printf(body, "    p = %s(text, p, end);\n",
                    skip_function(printer->generator, &plan->run));
    }
    if (plan->records_match) {
        print_record(printer, state);
    }
    // Where no byte leads on, a loop for the last match has no reason to look at one.
    const bool leads_on = plan->branches.count > 0 || plan->otherwise != NONE;
    const bool reads = leads_on || loop->kind < LOOP_FORWARD;
    if (reads || (loop->gives_up && run_size > 0)) {
        text_add(body, "    if (p == end) { ");
        print_stop(printer, state, true);
        close_brace(body);
    }
    if (leads_on) {
        print_dispatch(printer, state, plan);
    } else if (loop->gives_up) {
        text_printf(body, "    return mdfa_matched(%u, p);\n", dfa_accepts(loop->dfa, state));
    } else {
        text_add(body, "    ");
        print_stop(printer, state, !reads);
    }
}

static void print_entry(Printer *printer) {
    const Dfa *dfa = printer->loop->dfa;
    const bool resumes = printer->loop->kind == LOOP_RESUME;
    const uint32_t count = resumes ? dfa->state_count : dfa_start_count(dfa);
    const uint32_t usual = resumes ? NONE : dfa->starts[0];
    bool any = false;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t target = resumes ? i : dfa->starts[i];
        if (target != usual) {
            text_printf(&printer->body, "%s    case %u: ", any ? "" : "    switch (start) {\n",
                        resumes ? generated_state(i) : i);
            print_jump(printer, NONE, target);
            any = true;
        }
    }
    text_add(&printer->body, any ? "    default: break;\n    }\n    " : "    ");
    print_jump(printer, NONE, usual);
}

// The ways from the table back into direct code.
static void bind_returns(Generator *generator, const Loop *loop, Bindings *bindings) {
    Text cases = {.arena = bindings->arena};
    const uint32_t count = generated_state(loop->dfa->state_count) / 8 + 1;
    uint32_t *bits = NEW_ARRAY(bindings->arena, uint32_t, count);
    bits[0] = 1;
    for (uint32_t state = 0; state < loop->dfa->state_count; state++) {
        if (loop->hot[state] && state_loops(loop->dfa, state)) {
            text_printf(&cases, "        case %u: goto state_%u;\n", generated_state(state), state);
            bits[generated_state(state) / 8] |= 1U << generated_state(state) % 8;
        }
    }
    c_add_array(&generator->code, loop->name, "leaves_table", (Ids){bits, count});
    bind_text(bindings, "RETURNS", text_string(&cases));
    bind_text(bindings, "SIDE", loop->kind == LOOP_WHOLE ? "0" : table_side(generator, loop));
    bind_text(bindings, "AT_END",
              loop->kind == LOOP_WHOLE ? "rule != 0"
              : loop->gives_up         ? "mdfa_matched(0, p)"
                                       : "last");
}

bool switch_define_loop(Generator *generator, const Loop *loop) {
    Arena *scratch = arena_child(generator->arena);
    const Dispatch *plans = dispatch_plan(scratch, generator, loop);
    Printer printer = {generator,
                       loop,
                       {.arena = scratch},
                       false,
                       false,
                       NONE,
                       NULL,
                       shortest_paths(scratch, loop->dfa, (PathOptions){.readable = true}).steps};
    print_entry(&printer);
    for (uint32_t state = 0; state < loop->dfa->state_count; state++) {
        if (loop_is_hot(loop, state)) {
            print_state(&printer, state, &plans[state]);
        }
    }
    if (!loop->gives_up && !generator_affords(generator, text_slice(&printer.body),
                                              loop->is_search || loop->kind == LOOP_BACKWARD)) {
        arena_destroy(scratch);
        return false;
    }
    Bindings bindings = loop_bindings(scratch, loop);
    if (loop->hot) {
        bind_returns(generator, loop, &bindings);
    }
    bind_flag(&bindings, "BACKS_UP", printer.backs_up || loop->hot);
    if (loop->gives_up) {
        bind_number(&bindings, "SLACK", SCAN_SLACK);
    }
    bind_text(&bindings, "AND_NEXT", loop->restarts ? ", mdfa_cursor *next" : "");
    bind_text(&bindings, "INLINE", loop->has_one_caller ? "MDFA_ALWAYS_INLINE" : "MDFA_INLINE");
    bind_flag(&bindings, "RESTARTS", loop->restarts);
    bind_flag(&bindings, "READS", printer.reads_bytes);
    bind_flag(&bindings, "DEAD", loop->dfa->state_count == 0);
    bind_text(&bindings, "STATES", printer.body.data);
    template_render(&generator->code, template_switch_loop, &bindings);
    arena_destroy(scratch);
    return true;
}
