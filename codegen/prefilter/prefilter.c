// The prefilter finds the next place where the pattern's best required literal may stand. It then
// backs up over the bytes that can lead to a literal: no match starts before them, since its own
// required literal would be at that place or later.
#include "codegen/prefilter/prefilter.h"

#include "codegen/emit/templates.h"
#include "codegen/prefilter/rare_bytes.h"
#include "codegen/prefilter/teddy.h"

// What the DFA alone takes for each byte. A prefilter must cost less.
#define DFA_CYCLES 5.0

// Planning Teddy is slow, and would not pay where rare bytes cost this little.
#define CHEAP_CYCLES 0.15
enum { MAX_TEDDY_PLANS = 8 };

typedef struct {
    const RequiredLiteral *literal; // NULL if none pays
    double cost;
    RareBytes rare_bytes;
    const Teddy *teddy; // if not NULL, used in place of the rare bytes
} Plan;

static Plan plan_prefilter(Arena *arena, const Generator *generator, const Nfa *nfa) {
    const RequiredLiterals literals = required_literals_of(arena, nfa);
    Plan best = {.cost = DFA_CYCLES};
    for (const RequiredLiteral *literal = literals.items;
         literal && literal < literals.items + literals.count; literal++) {
        const RareBytes rare_bytes = rare_bytes_plan(literal);
        best =
            rare_bytes.cost < best.cost ? (Plan){literal, rare_bytes.cost, rare_bytes, NULL} : best;
    }
    const bool tries = generator->style == STYLE_FASTEST && best.cost > CHEAP_CYCLES;
    for (uint32_t i = 0; tries && i < MIN(literals.count, MAX_TEDDY_PLANS); i++) {
        const Teddy *teddy = teddy_plan(arena, nfa, &literals.items[i]);
        if (teddy && teddy->cost < best.cost) {
            best = (Plan){.literal = &literals.items[i], .cost = teddy->cost, .teddy = teddy};
        }
    }
    return best;
}

const char *prefilter_define(Generator *generator, const Nfa *nfa) {
    Arena *scratch = arena_child(generator->arena);
    const Plan plan = plan_prefilter(scratch, generator, nfa);
    const char *name = plan.literal ? generator_name(generator, "prefilter") : NULL;
    if (name) {
        Bindings bindings = {.arena = scratch};
        bind_text(&bindings, "PREFILTER", name);
        if (plan.literal->max_approach > 0) {
            bind_text(&bindings, "APPROACHES",
                      generator_test(generator, &plan.literal->approach, "start[-1]"));
        }
        if (plan.literal->max_approach != UNBOUNDED) {
            bind_number(&bindings, "MAX_APPROACH", plan.literal->max_approach);
        }
        if (plan.teddy) {
            teddy_define(generator, name, plan.teddy, &bindings);
        } else {
            rare_bytes_define(generator, &plan.rare_bytes, &bindings);
        }
        template_render(&generator->code, template_prefilter, &bindings);
    }
    arena_destroy(scratch);
    return name;
}
