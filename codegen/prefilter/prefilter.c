// The prefilter finds the next place where the pattern's best landmark may stand. It then backs up
// over the bytes that can lead to a landmark: no match starts before them, since its own landmark
// would be at that place or later.
#include "codegen/prefilter/prefilter.h"

#include "codegen/emit/templates.h"
#include "codegen/prefilter/rare_bytes.h"
#include "codegen/prefilter/teddy.h"

// What the DFA alone takes for each byte. A prefilter must cost less.
#define DFA_CYCLES 5.0

// Planning a fingerprint is slow, and would not pay where probes cost this little.
#define CHEAP_CYCLES 0.15
enum { MAX_FINGERPRINTS = 8 };

typedef struct {
    const Landmark *landmark; // NULL if none pays
    double cost;
    Probes probes;
    const Fingerprint *fingerprint; // if not NULL, used in place of the probes
} Plan;

static Plan plan_prefilter(Arena *arena, const Generator *generator, const Nfa *nfa) {
    const Landmarks landmarks = landmarks_of(arena, nfa);
    Plan best = {.cost = DFA_CYCLES};
    for (const Landmark *landmark = landmarks.items;
         landmark && landmark < landmarks.items + landmarks.count; landmark++) {
        const Probes probes = probes_plan(landmark);
        best = probes.cost < best.cost ? (Plan){landmark, probes.cost, probes, NULL} : best;
    }
    const bool tries = generator->style == STYLE_FASTEST && best.cost > CHEAP_CYCLES;
    for (uint32_t i = 0; tries && i < MIN(landmarks.count, MAX_FINGERPRINTS); i++) {
        const Fingerprint *fingerprint = fingerprint_plan(arena, nfa, &landmarks.items[i]);
        if (fingerprint && fingerprint->cost < best.cost) {
            best = (Plan){.landmark = &landmarks.items[i],
                          .cost = fingerprint->cost,
                          .fingerprint = fingerprint};
        }
    }
    return best;
}

const char *prefilter_define(Generator *generator, const Nfa *nfa, bool keeps_context) {
    Arena *scratch = arena_child(generator->arena);
    const Plan plan = plan_prefilter(scratch, generator, nfa);
    const char *name = plan.landmark ? generator_name(generator, "prefilter") : NULL;
    if (name) {
        Bindings bindings = {.arena = scratch};
        bind_text(&bindings, "PREFILTER", name);
        bind_flag(&bindings, "KEEPS_CONTEXT", keeps_context);
        // Even a poor prefilter beats direct code, which mispredicts on the same text.
        bind_flag(&bindings, "RESTS", generator->style >= STYLE_TABLE);
        if (plan.landmark->max_approach > 0) {
            bind_text(&bindings, "APPROACHES",
                      generator_test(generator, &plan.landmark->approach, "start[-1]"));
        }
        if (plan.landmark->max_approach != UNBOUNDED) {
            bind_number(&bindings, "MAX_APPROACH", plan.landmark->max_approach);
        }
        if (plan.fingerprint) {
            fingerprint_define(generator, name, plan.fingerprint, &bindings);
        } else {
            probes_define(generator, &plan.probes, &bindings);
        }
        template_render(&generator->code, template_prefilter, &bindings);
    }
    arena_destroy(scratch);
    return name;
}
