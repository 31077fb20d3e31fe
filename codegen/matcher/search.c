#include "codegen/matcher/search.h"

#include "base/failure.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/templates.h"
#include "codegen/loops/technique.h"
#include "codegen/prefilter/prefilter.h"

// A simulation keeps its threads on the stack, at about 25 bytes for each state.
enum { MAX_SIMULATED_STATES = UINT16_MAX };

// Tables as simulation.inc reads them. A state's empty moves are stored last to first.
typedef struct {
    IdVector first_move;
    IdVector move_sets;
    IdVector move_targets;
    IdVector first_empty;
    IdVector empty_assertions;
    IdVector empty_targets;
    IdVector accepting;
    uint32_t thread_count; // the states that a move leads to
} NfaTables;

static NfaTables tabulate(Arena *arena, const Nfa *nfa) {
    NfaTables tables = {0};
    bool *entered = NEW_ARRAY(arena, bool, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        PUSH(arena, &tables.first_move, tables.move_sets.count);
        PUSH(arena, &tables.first_empty, tables.empty_targets.count);
        PUSH(arena, &tables.accepting, nfa->rules[state] != 0);
        FOR_EACH_EDGE (edge, nfa, state) {
            if (!is_empty_move(edge->label)) {
                PUSH(arena, &tables.move_sets, edge->label);
                PUSH(arena, &tables.move_targets, edge->target);
                tables.thread_count += !entered[edge->target];
                entered[edge->target] = true;
            }
        }
        for (uint32_t i = nfa->first_edge[state + 1]; i-- > nfa->first_edge[state];) {
            if (is_empty_move(nfa->edges[i].label)) {
                PUSH(arena, &tables.empty_assertions, nfa->edges[i].label & ALWAYS);
                PUSH(arena, &tables.empty_targets, nfa->edges[i].target);
            }
        }
    }
    PUSH(arena, &tables.first_move, tables.move_sets.count);
    PUSH(arena, &tables.first_empty, tables.empty_targets.count);
    return tables;
}

static void define_sets(Generator *generator, const char *name, const Nfa *nfa) {
    const uint32_t count = interner_count(nfa->sets) * (BYTE_COUNT / 8);
    uint32_t *bits = NEW_ARRAY(generator->arena, uint32_t, count);
    for (uint32_t set = 0; set < interner_count(nfa->sets); set++) {
        const Ranges bytes = nfa_symbols(nfa, set);
        FOR_EACH_MEMBER (byte, bytes) {
            bits[(set * BYTE_COUNT + byte) / 8] |= 1U << (byte % 8);
        }
    }
    c_add_array(&generator->code, name, "sets", (Ids){bits, count});
}

static void define_simulation(Generator *generator, const SearchPlan *plan, Bindings *bindings) {
    const Nfa *nfa = plan->simulated;
    if (nfa->state_count > MAX_SIMULATED_STATES) {
        fail(generator->arena, PROBLEM_INPUT,
             "the DFA for a search blows up, and the NFA is too large to simulate on the stack: "
             "it has %u states, and the limit is %d; smaller repeat counts would help",
             nfa->state_count, MAX_SIMULATED_STATES);
    }
    const char *name = generator_name(generator, "nfa");
    const NfaTables tables = tabulate(generator->arena, nfa);
    Text *code = &generator->code;
    bind_text(bindings, "PREFILTER", prefilter_define(generator, plan->pattern, false));
    define_sets(generator, name, nfa);
    c_add_array(code, name, "starts", bucket(&nfa->starts, 0));
    c_add_array(code, name, "accepting", ids_of(&tables.accepting));
    c_add_array(code, name, "first_move", ids_of(&tables.first_move));
    c_add_array(code, name, "move_sets", ids_of(&tables.move_sets));
    c_add_array(code, name, "move_targets", ids_of(&tables.move_targets));
    c_add_array(code, name, "first_empty", ids_of(&tables.first_empty));
    c_add_array(code, name, "empty_assertions", ids_of(&tables.empty_assertions));
    c_add_array(code, name, "empty_targets", ids_of(&tables.empty_targets));
    bind_text(bindings, "NFA", name);
    bind_flag(bindings, "LONGEST", plan->longest);
    bind_number(bindings, "STATE_COUNT", nfa->state_count);
    bind_number(bindings, "START_COUNT", bucket(&nfa->starts, 0).count);
    bind_number(bindings, "THREAD_COUNT", MAX(tables.thread_count, 1));
    bind_number(bindings, "STACK_SIZE", tables.empty_targets.count + 1);
    generator->uses_sides = true;
    template_render(code, template_simulation, bindings);
}

static void define_loops(Generator *generator, const SearchPlan *plan, Bindings *bindings) {
    Loop forward = {.kind = LOOP_FORWARD,
                    .name = generator_name(generator, "forward"),
                    .dfa = plan->forward,
                    .is_search = plan->start_method != START_AT_EDGE};
    if (forward.is_search) {
        forward.prefilter =
            prefilter_define(generator, plan->pattern, dfa_looks_behind(forward.dfa));
    }
    loop_define(generator, &forward);
    bind_text(bindings, "FORWARD", forward.name);
    bind_text(bindings, "FORWARD_START",
              loop_start(generator, &forward, "mdfa_side_before(bytes, p)"));
    if (plan->start_method == START_BY_LENGTH) {
        bind_number(bindings, "LENGTH", plan->length);
    } else if (plan->start_method == START_BY_REVERSE) {
        Loop backward = {.kind = LOOP_BACKWARD,
                         .name = generator_name(generator, "backward"),
                         .dfa = plan->backward};
        loop_define(generator, &backward);
        bind_text(bindings, "BACKWARD", backward.name);
        bind_text(bindings, "BACKWARD_START",
                  loop_start(generator, &backward, "mdfa_side_after(match.end, limit)"));
    }
}

void search_define(Generator *generator, const char *name, const SearchPlan *plan) {
    Bindings bindings = {.arena = generator->arena};
    (plan->forward ? define_loops : define_simulation)(generator, plan, &bindings);
    bind_text(&bindings, "NAME", name);
    bind_flag(&bindings, "ALIGNS", plan->aligns);
    generator->uses_utf8 = generator->uses_utf8 || plan->aligns;
    template_render(&generator->code, template_search, &bindings);
}
